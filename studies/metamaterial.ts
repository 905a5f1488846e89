import { defineStudy } from 'leaky-synth';

// A cover with negative ε narrows the scan: a bare 1 mm slot sweeps from 65° to 41° over this band.
export default defineStudy({
  name: 'metamaterial',
  antenna: {
    guide: { width: '23 mm', height: '10 mm' },
    slot: { width: { min: '0.5 mm', max: '2 mm' } },
    cover: { thickness: { min: '0.3 mm', max: '1.5 mm' }, eps: { min: -10, max: -2.5 }, tanDelta: 0.005 },
    length: '600 mm',
  },
  band: { from: '8 GHz', to: '11 GHz', points: 13 },
  scan: { from: '44 deg', to: '34 deg', tolerance: '0.5 deg' },
  maximize: 'leakedPower',
  budget: 2000,
});
