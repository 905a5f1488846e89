// A board of six pairs in openEMS, which takes five minutes of two cores. Its power balance checks the board's ports.
import { inScratchFolder, pathOf, synth } from './measure.mjs';

export default function shortBoard() {
  inScratchFolder((folder) => {
    synth(['solve', pathOf('shortBoard.json'), '--out', folder]);
    console.log(synth(['verify', folder]).stdout);
  });
}
