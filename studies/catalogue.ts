import { defineStudy } from 'leaky-synth';

// A design that can be ordered: a standard guide, and a fill and a cover cut from stock sheets. Only the slot is tapered.
export default defineStudy({
  name: 'catalogue',
  antenna: {
    guide: 'WR-90',
    metal: 'aluminium',
    slot: {
      width: { min: '0.5 mm', max: '5 mm', knots: 5 },
      offset: { min: '2.5 mm', max: '5.08 mm' },
      thickness: '1.27 mm',
      plug: { material: 'PTFE' },
      absorber: { length: '45 mm', conductivity: '0.5 S/m' },
    },
    fill: { material: 'any', thickness: { min: '0.5 mm', max: '4 mm', stock: true } },
    cover: {
      material: { oneOf: ['RT/duroid 5880', 'RO3003'] },
      thickness: { min: '0.1 mm', max: '0.3 mm', stock: true },
    },
    length: '450 mm',
    leadIn: '60 mm',
  },
  band: { from: '8.5 GHz', to: '10.5 GHz' },
  scan: { from: '52 deg', to: '37 deg', tolerance: '1 deg' },
  limits: { sideLobeLevel: { max: '-11 dB' }, reflection: { max: '-20 dB' } },
  maximize: 'gain',
});
