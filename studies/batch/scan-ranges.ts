import { defineStudy } from 'leaky-synth';

// One file can export a list of studies. This one crosses three scan ranges with two guides.
export default [
  [60, 30],
  [60, 35],
  [55, 30],
].flatMap(([from, to]) =>
  ['WR-90', { width: '21 mm', height: '10 mm' }].map((guide) =>
    defineStudy({
      name: `${typeof guide === 'string' ? guide : guide.width} ${from} to ${to}`,
      antenna: {
        guide,
        slot: { width: { min: '1 mm', max: '6 mm' } },
        fill: {
          side: { oneOf: ['far', 'slot'] },
          thickness: { min: '0 mm', max: '12 mm' },
          eps: { min: 1.2, max: 10.2 },
        },
        cover: { thickness: { min: '0.25 mm', max: '3 mm' }, eps: { min: 2, max: 10 } },
        length: '600 mm',
      },
      band: { from: '8 GHz', to: '11 GHz', points: 13 },
      scan: { from: `${from} deg`, to: `${to} deg`, tolerance: '0.25 deg' },
      limits: { leakedPower: { min: 0.9 } },
      minimize: 'scanNonlinearity',
    }),
  ),
);
