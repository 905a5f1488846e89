import { defineStudy } from 'leaky-synth';

// The quick example: one cross-section with the paper's thin wall, judged by its mode alone. Its report shows why a
// built antenna needs more: see scan30deg.ts.
export default defineStudy({
  name: 'cross-section',
  antenna: {
    guide: { width: '23 mm', height: '10 mm' },
    slot: { width: '3 mm', offset: { min: '1.5 mm', max: '5 mm' } },
    fill: { side: { oneOf: ['far', 'slot'] }, thickness: { min: '0 mm', max: '12 mm' }, eps: { min: 1.2, max: 10.2 } },
    cover: { thickness: { min: '0.25 mm', max: '3 mm' }, eps: { min: 2, max: 10 } },
    length: '600 mm',
  },
  band: { from: '8 GHz', to: '11 GHz', points: 13 },
  scan: { from: '60 deg', to: '30 deg', measuredFrom: 'axis', tolerance: '0.1 deg' },
  limits: { leakedPower: { min: 0.9 } },
  minimize: 'scanNonlinearity',
  seed: 1,
});
