import { defineStudy } from 'leaky-synth';

// A whole scan law, stated from broadside, with the most gain that holds it.
export default defineStudy({
  name: 'ka-band',
  antenna: {
    guide: 'WR-28',
    slot: { width: { min: '0.2 mm', max: '1.5 mm' } },
    fill: { material: 'RO3006', thickness: { min: '0 mm', max: '1.3 mm' } },
    cover: { material: 'RT/duroid 5880', thickness: { min: '0.1 mm', max: '0.8 mm' } },
    length: '150 mm',
    metal: 'copper',
  },
  band: { from: '30 GHz', to: '36 GHz', points: 13 },
  scan: { from: '43 deg', to: '55 deg', measuredFrom: 'broadside', law: 'linear', tolerance: '0.75 deg' },
  maximize: 'gain',
});
