import { defineStudy } from 'leaky-synth';

// Patterns as the wave slows through endfire. The paper's text gives neither a length nor a structure; these are ours.
export default defineStudy({
  name: 'figure8',
  antenna: {
    guide: { width: '23 mm', height: '10 mm' },
    slot: { width: '1 mm' },
    fill: { thickness: '23 mm', eps: { oneOf: [1, 1.4, 1.7, 2.8] } },
    length: '150 mm',
  },
  band: '9 GHz',
  model: 'uniform',
  sweep: { patterns: true },
});
