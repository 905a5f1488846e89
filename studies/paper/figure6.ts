import { defineStudy } from 'leaky-synth';

// A 0.5 mm cover over both signs of ε and μ. The ranges are ours, and step over zero.
export default defineStudy({
  name: 'figure6',
  antenna: {
    guide: { width: '23 mm', height: '10 mm' },
    slot: { width: '1 mm' },
    cover: { thickness: '0.5 mm', eps: { min: -9.75, max: 9.75, step: 0.5 }, mu: { min: -9.75, max: 9.75, step: 0.5 } },
  },
  band: '9 GHz',
  model: 'uniform',
});
