import { defineStudy } from 'leaky-synth';

// A 0.5 mm cover of positive or negative ε. The paper's text does not state its values of ε; these are ours.
export default defineStudy({
  name: 'figure5',
  antenna: {
    guide: { width: '23 mm', height: '10 mm' },
    slot: { width: '1 mm' },
    cover: { thickness: '0.5 mm', eps: { oneOf: [-10, -4, 1, 2, 4, 10] } },
  },
  band: { from: '8 GHz', to: '12 GHz', points: 41 },
  model: 'uniform',
});
