import { defineStudy } from 'leaky-synth';

// The paper's other use: a beam that moves as little as it can over the band, here near 37° from the axis.
export default defineStudy({
  name: 'steady-beam',
  antenna: {
    guide: { width: { min: '23 mm', max: '29 mm' }, height: '10.16 mm' },
    metal: 'aluminium',
    slot: {
      width: { min: '1 mm', max: '9 mm' },
      thickness: '1.27 mm',
      plug: { material: 'PTFE' },
      absorber: { length: '60 mm', conductivity: '0.5 S/m' },
    },
    cover: { material: 'PTFE', thickness: { min: '0.25 mm', max: '2 mm' } },
    length: '600 mm',
  },
  band: { from: '9 GHz', to: '10 GHz' },
  scan: { from: '37 deg', to: '37 deg', law: 'linear', of: 'pattern', tolerance: '3 deg' },
  limits: { gain: { min: '15.5 dBi' }, radiatedPower: { min: '55 %' } },
  minimize: 'beamSquint',
});
