import { solve } from '../../src/index.js';

export const hollow = { guide: { width: '23 mm', height: '10 mm' }, slot: { width: '1 mm' } };
export const fixed = (changes = {}, antenna = {}) => ({
  antenna: { ...hollow, ...antenna },
  band: '9 GHz',
  ...changes,
});

/** A quick search that can be met: a cover takes the beam at 9 GHz from 53.5° to under 49°. */
export const quick = (changes = {}, antenna = {}) => ({
  name: 'quick',
  antenna: {
    ...hollow,
    cover: { thickness: { min: '0 mm', max: '2 mm' }, eps: { min: 2, max: 6 } },
    length: '300 mm',
    ...antenna,
  },
  band: { from: '9 GHz', to: '10 GHz', points: 3 },
  scan: { from: '51 deg', to: '44.2 deg', tolerance: '0.5 deg' },
  ...changes,
});

export async function anglesOf(antenna, band) {
  return (await solve({ antenna, band })).points.map((point) => point.angleFromAxisDeg);
}

/** A short taper whose guide holds the phase. */
export const tapered = (changes = {}) => ({
  name: 'tapered',
  antenna: {
    guide: { width: { min: '20 mm', max: '25 mm', knots: 3 }, height: '10 mm' },
    slot: {
      width: { min: '0.5 mm', max: '7 mm', knots: 5 },
      thickness: '1 mm',
      plug: { eps: 2.1 },
      absorber: { length: '30 mm', conductivity: '0.5 S/m' },
    },
    length: '250 mm',
  },
  band: { from: '9 GHz', to: '10 GHz', points: 3 },
  scan: { from: '53 deg', to: '46 deg', tolerance: '1 deg' },
  limits: { sideLobeLevel: { max: '-16 dB' } },
  maximize: 'gain',
  ...changes,
});
