import { defineStudy } from 'leaky-synth';

// A design that can be ordered: a standard guide, catalogue materials, and a cover cut from a stock sheet.
export default defineStudy({
  name: 'catalogue',
  antenna: {
    guide: 'WR-90',
    slot: { width: { min: '1 mm', max: '4 mm' }, offset: { min: '2 mm', max: '5.08 mm' } },
    fill: { material: 'any', thickness: { min: '0.5 mm', max: '8 mm', stock: true } },
    cover: { material: { oneOf: ['PTFE', 'RT/duroid 5880', 'RO4003C'] }, thickness: 'stock' },
    length: '600 mm',
    metal: 'aluminium',
  },
  band: { from: '8.5 GHz', to: '11 GHz', points: 11 },
  scan: { from: '55 deg', to: '33 deg', tolerance: '0.25 deg' },
  limits: { leakedPower: { min: 0.9 } },
  minimize: 'scanNonlinearity',
});
