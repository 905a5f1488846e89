import { defineStudy } from 'leaky-synth';

// The design whose end angles best survive the workshop's tolerances.
export default defineStudy({
  name: 'robust',
  antenna: {
    guide: { width: '23 mm', height: '10 mm' },
    slot: { width: { min: '1 mm', max: '5 mm' } },
    fill: { side: { oneOf: ['far', 'slot'] }, thickness: { min: '0 mm', max: '12 mm' }, eps: { min: 1.2, max: 10.2 } },
    cover: { thickness: { min: '0.25 mm', max: '3 mm' }, eps: { min: 2, max: 10 } },
    length: '600 mm',
  },
  band: { from: '8 GHz', to: '11 GHz', points: 13 },
  scan: { from: '60 deg', to: '30 deg', tolerance: '0.5 deg' },
  tolerances: {
    guide: { width: '30 µm' },
    slot: { width: '30 µm' },
    fill: { thickness: '50 µm', eps: '1 %' },
    cover: { thickness: '20 µm', eps: '2 %' },
  },
  limits: { leakedPower: { min: 0.85 } },
  minimize: 'robustScanError',
});
