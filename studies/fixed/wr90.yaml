# An antenna with every value fixed, for `synth solve`: a tapered slot in standard WR-90 tube.
name: wr90
antenna:
  guide: WR-90
  metal: Al
  slot:
    thickness: 1.27 mm
    width:
      profile: [0.8 mm, 2 mm, 3.5 mm, 4.5 mm, 3 mm]
    plug: PTFE
    absorber: { length: 40 mm, conductivity: 0.5 S/m }
  length: 400 mm
band: 9 to 11 GHz
