import { defineStudy } from 'leaky-synth';

// One file can export a list of studies. This one crosses two scan ranges with two guides.
export default [
  [56, 33],
  [53, 32],
].flatMap(([from, to]) =>
  ['WR-90', { width: '22 mm', height: '10 mm' }].map((guide) =>
    defineStudy({
      name: `${typeof guide === 'string' ? guide : guide.width} ${from} to ${to}`,
      antenna: {
        guide,
        metal: 'aluminium',
        slot: {
          width: { min: '0.5 mm', max: '7 mm', knots: 6 },
          thickness: '1.27 mm',
          plug: { material: 'PTFE' },
          absorber: { length: '55 mm', conductivity: '0.5 S/m' },
        },
        fill: { thickness: { min: '0 mm', max: '6 mm', knots: 4 }, eps: { min: 2, max: 10.2 }, tanDelta: 0.001 },
        cover: { material: 'PTFE', thickness: { min: '0.25 mm', max: '2 mm' } },
        length: '550 mm',
        leadIn: '60 mm',
      },
      band: { from: '8.3 GHz', to: '11 GHz' },
      scan: { from: `${from} deg`, to: `${to} deg`, tolerance: '0.5 deg' },
      limits: { sideLobeLevel: { max: '-18 dB' }, radiatedPower: { min: '52 %' } },
      maximize: 'gain',
    }),
  ),
);
