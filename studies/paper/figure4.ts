import { defineStudy } from 'leaky-synth';

// The degree of filling, from either wall. The paper's text does not state its frequencies; these are ours.
export default defineStudy({
  name: 'figure4',
  antenna: {
    guide: { width: '23 mm', height: '10 mm' },
    slot: { width: '1 mm' },
    fill: { thickness: { min: '0 mm', max: '23 mm', step: '0.25 mm' }, side: { oneOf: ['far', 'slot'] }, eps: 2 },
  },
  band: { from: '8 GHz', to: '10 GHz', points: 3 },
  model: 'uniform',
});
