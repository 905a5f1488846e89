import { defineStudy } from 'leaky-synth';

// The slot's position and width, in the hollow guide.
export default defineStudy({
  name: 'figure3',
  antenna: {
    guide: { width: '23 mm', height: '10 mm' },
    slot: {
      offset: { min: '0.5 mm', max: '9.5 mm', step: '0.25 mm' },
      width: { oneOf: ['1 mm', '2 mm', '4 mm', '6 mm', '8 mm'] },
    },
  },
  band: '9 GHz',
  model: 'uniform',
});
