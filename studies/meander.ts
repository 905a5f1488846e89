import { defineStudy } from 'leaky-synth';

// A slot of one width that meanders in the broad wall. It leaks nothing on the centre line, and more the further it strays.
export default defineStudy({
  name: 'meander',
  antenna: {
    guide: { width: { min: '19 mm', max: '24 mm', knots: 4 }, height: '10.16 mm' },
    metal: 'aluminium',
    slot: {
      wall: 'broad',
      width: '3 mm',
      offset: { min: '2 mm', max: '10 mm', knots: 7 },
      thickness: '1.27 mm',
      plug: { material: 'PTFE' },
      absorber: { length: '50 mm', conductivity: '0.5 S/m' },
    },
    length: '500 mm',
  },
  band: { from: '8.5 GHz', to: '10.5 GHz' },
  scan: { from: '53 deg', to: '40 deg', tolerance: '0.5 deg' },
  limits: { sideLobeLevel: { max: '-18 dB' }, reflection: { max: '-20 dB' } },
  maximize: 'gain',
});
