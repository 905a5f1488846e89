import { defineStudy } from 'leaky-synth';

// Fill at the far wall against cover, both of ε = 2. The ranges are ours.
export default defineStudy({
  name: 'figure7',
  antenna: {
    guide: { width: '23 mm', height: '10 mm' },
    slot: { width: '1 mm' },
    fill: { side: 'far', thickness: { min: '0 mm', max: '23 mm', step: '0.5 mm' }, eps: 2 },
    cover: { thickness: { min: '0 mm', max: '6 mm', step: '0.25 mm' }, eps: 2 },
  },
  band: '9 GHz',
  model: 'uniform',
});
