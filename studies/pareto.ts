import { defineStudy } from 'leaky-synth';

// Two objectives give a front: a straighter scan against a shorter antenna.
export default defineStudy({
  name: 'pareto',
  antenna: {
    guide: { width: '23 mm', height: '10 mm' },
    slot: { width: { min: '1 mm', max: '5 mm' } },
    fill: { thickness: { min: '0 mm', max: '12 mm' }, eps: { min: 1.2, max: 10.2 } },
    cover: { thickness: { min: '0.25 mm', max: '3 mm' }, eps: { min: 2, max: 10 } },
  },
  band: { from: '8 GHz', to: '11 GHz', points: 13 },
  scan: { from: '60 deg', to: '30 deg', tolerance: '0.25 deg' },
  limits: { requiredLength: { max: '1 m' } },
  minimize: ['scanNonlinearity', 'requiredLength'],
});
