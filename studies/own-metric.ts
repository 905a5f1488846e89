import { defineStudy } from 'leaky-synth';

const PTFE_GRAMS_PER_MM3 = 2.2e-3;
const COVER_WIDTH_MM = 60;

// A metric is any function of the analysis. This study finds the lightest antenna that scans with 15 dBi.
export default defineStudy({
  name: 'own-metric',
  antenna: {
    guide: 'WR-90',
    metal: 'aluminium',
    slot: {
      width: { min: '1 mm', max: '6 mm' },
      thickness: '1.27 mm',
      plug: { material: 'PTFE' },
      absorber: { length: '30 mm', conductivity: '0.5 S/m' },
    },
    fill: { material: 'PTFE', thickness: { min: '0 mm', max: '8 mm' } },
    cover: { material: 'PTFE', thickness: { min: '0.25 mm', max: '3 mm' } },
    length: { min: '200 mm', max: '700 mm' },
    leadIn: '60 mm',
  },
  band: { from: '8.5 GHz', to: '10.5 GHz', points: 9 },
  scan: { from: '50 deg', to: '36 deg', of: 'pattern', tolerance: '0.5 deg' },
  metrics: {
    plasticGrams: ({ antenna: { guide, fill, cover, lengthMm = 0 } }) =>
      PTFE_GRAMS_PER_MM3 * lengthMm * (fill[0].thicknessMm * guide.heightMm + cover[0].thicknessMm * COVER_WIDTH_MM),
  },
  limits: { gain: { min: '15 dBi' }, radiatedPower: { min: '50 %' } },
  minimize: 'plasticGrams',
});
