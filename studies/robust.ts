import { defineStudy } from 'leaky-synth';

// The design whose end angles best survive the workshop's tolerances.
export default defineStudy({
  name: 'robust',
  antenna: {
    guide: { width: { min: '20 mm', max: '23 mm' }, height: '10.16 mm' },
    metal: 'aluminium',
    slot: {
      width: { min: '1 mm', max: '3.3 mm' },
      thickness: '1.27 mm',
      plug: { material: 'PTFE' },
      absorber: { length: '50 mm', conductivity: '0.5 S/m' },
    },
    fill: { thickness: { min: '0 mm', max: '8 mm' }, eps: { min: 2, max: 10.2 }, tanDelta: 0.001 },
    cover: { material: 'PTFE', thickness: '0.5 mm' },
    length: '500 mm',
    leadIn: '60 mm',
  },
  band: { from: '8.5 GHz', to: '10.5 GHz', points: 9 },
  scan: { from: '55 deg', to: '38 deg', tolerance: '1 deg' },
  tolerances: {
    guide: { width: '30 µm' },
    slot: { width: '30 µm', thickness: '50 µm' },
    fill: { thickness: '50 µm', eps: '1 %' },
    cover: { thickness: '20 µm', eps: '2 %' },
  },
  limits: { leakedPower: { min: 0.7 } },
  minimize: 'robustScanError',
});
