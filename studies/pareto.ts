import { defineStudy } from 'leaky-synth';

// Two objectives give a front: more gain against lower side lobes.
export default defineStudy({
  name: 'pareto',
  antenna: {
    guide: { width: { min: '20 mm', max: '25 mm', knots: 3 }, height: '10.16 mm' },
    metal: 'aluminium',
    slot: {
      width: { min: '0.5 mm', max: '7 mm', knots: 5 },
      thickness: '1.27 mm',
      plug: { material: 'PTFE' },
      absorber: { length: '40 mm', conductivity: '0.5 S/m' },
    },
    length: '400 mm',
  },
  band: { from: '9 GHz', to: '10.5 GHz', points: 7 },
  scan: { from: '53 deg', to: '43 deg', tolerance: '1 deg' },
  limits: { gain: { min: '14 dBi' }, sideLobeLevel: { max: '-12 dB' } },
  minimize: 'sideLobeLevel',
  maximize: 'gain',
});
