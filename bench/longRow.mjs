// How synth solve grows with the number of slots: along one row, and over rows side by side.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, synthWithMemory } from './measure.mjs';

export function longRowStudy(count) {
  // Longer rows get weaker slots, so that each radiates about the same share.
  const slots = {
    layout: 'alternating',
    count,
    thickness: '1.27 mm',
    width: '1.6 mm',
    length: '15.2 mm',
    pitch: '18 mm',
    displacement: `${9 / Math.sqrt(count)} mm`,
  };
  return { antenna: { guide: 'WR-90', metal: 'aluminium', slots }, band: '9.1 to 9.7 GHz' };
}

const PAIRS = 16;

function arrayStudy(slotCount) {
  const board = {
    laminate: 'RO3003',
    thickness: '0.762 mm',
    width: '5.84 mm',
    vias: { diameter: '0.4 mm', pitch: '0.7 mm' },
  };
  const slots = {
    layout: 'pairs',
    count: PAIRS,
    width: '0.4 mm',
    length: '3.3 mm',
    pitch: '7.8 mm',
    spacing: '1.4 mm',
  };
  return { antenna: { board, slots, array: { count: slotCount / (2 * PAIRS) } }, band: '23 to 25 GHz' };
}

function solved(study) {
  return inScratchFolder((folder) => {
    writeFileSync(join(folder, 'row.json'), JSON.stringify(study));
    return synthWithMemory(['solve', join(folder, 'row.json'), '--json']);
  });
}

/** 400 slots in one row are near the longest that a study may have. */
const SERIES = [
  ['one row', longRowStudy, [25, 100, 400]],
  ['rows side by side', arrayStudy, [64, 128, 256, 512]],
];

export default function longRow() {
  for (const [name, studyOf, counts] of SERIES) {
    console.log(`synth solve on ${name} over its band, whole process`);
    for (const count of counts) {
      const { seconds, peakMb } = solved(studyOf(count));
      console.log(`  ${count} slots: ${seconds.toFixed(1)} s, ${peakMb.toFixed(0)} MB`);
    }
  }
}
