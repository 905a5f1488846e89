// A slot under a thick cover and a board of six pairs in openEMS. Each takes up to five minutes of two cores.
// The board's power balance checks its ports.
import { inScratchFolder, pathOf, synth } from './measure.mjs';

export default function shortAntennas() {
  for (const name of ['thickCover', 'shortBoard']) {
    inScratchFolder((folder) => {
      synth(['solve', pathOf(`${name}.json`), '--out', folder]);
      console.log(`${name}\n${synth(['verify', folder]).stdout}`);
    });
  }
}
