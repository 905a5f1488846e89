import { defineStudy } from 'leaky-synth';

// A cover with negative ε narrows the scan. The finite slot cannot take such a cover, so the report warns that its
// patterns are those of one mode.
export default defineStudy({
  name: 'metamaterial',
  antenna: {
    guide: 'WR-90',
    metal: 'aluminium',
    slot: { width: { min: '1 mm', max: '8 mm' }, thickness: '1.27 mm' },
    cover: { thickness: { min: '0.1 mm', max: '1.5 mm' }, eps: { min: -10, max: -3.5 }, tanDelta: 0.005 },
    length: '600 mm',
  },
  band: { from: '8 GHz', to: '11 GHz', points: 13 },
  limits: { radiatedPower: { min: 0.6 }, gain: { min: '14 dBi' } },
  minimize: 'beamSquint',
  budget: 1000,
});
