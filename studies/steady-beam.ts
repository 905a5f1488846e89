import { defineStudy } from 'leaky-synth';

// The paper's other use: a beam that moves as little as it can over the band, here near 30° from the axis.
export default defineStudy({
  name: 'steady-beam',
  antenna: {
    guide: { width: { min: '23 mm', max: '32 mm' }, height: '10 mm' },
    slot: { width: { min: '1 mm', max: '6 mm' } },
    fill: { side: { oneOf: ['far', 'slot'] }, thickness: { min: '0 mm', max: '8 mm' }, eps: { min: 1.2, max: 6 } },
    cover: { thickness: { min: '0 mm', max: '3 mm' }, eps: { min: 2, max: 10 } },
    length: '600 mm',
  },
  band: { from: '9 GHz', to: '10 GHz', points: 11 },
  scan: { from: '30 deg', to: '30 deg', law: 'linear', tolerance: '3 deg' },
  limits: { leakedPower: { min: 0.8 } },
  minimize: 'beamSquint',
});
