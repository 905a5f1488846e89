import { defineStudy } from 'leaky-synth';

// Millimetre waves in WR-28: a whole scan law, stated from broadside, with the most gain that holds it.
export default defineStudy({
  name: 'ka-band',
  antenna: {
    guide: 'WR-28',
    metal: 'copper',
    slot: {
      width: { min: '0.1 mm', max: '2.4 mm', knots: 7 },
      thickness: '0.4 mm',
      plug: { material: 'PTFE' },
      absorber: { length: '15 mm', conductivity: '2 S/m' },
    },
    fill: { material: 'RO3006', thickness: { min: '0.1 mm', max: '1.2 mm', knots: 4 } },
    cover: { material: 'RT/duroid 5880', thickness: '0.127 mm' },
    length: '150 mm',
    leadIn: '20 mm',
  },
  band: { from: '28 GHz', to: '33 GHz', points: 13 },
  scan: { from: '40 deg', to: '52 deg', measuredFrom: 'broadside', law: 'linear', tolerance: '1 deg' },
  limits: { sideLobeLevel: { max: '-18 dB' }, reflection: { max: '-20 dB' }, singleModeMargin: { min: '0 GHz' } },
  maximize: 'gain',
});
