// How synth solve grows from 20 slots to 512.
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

function solved(count) {
  return inScratchFolder((folder) => {
    writeFileSync(join(folder, 'row.json'), JSON.stringify(longRowStudy(count)));
    return synthWithMemory(['solve', join(folder, 'row.json'), '--json']);
  });
}

export default function longRow() {
  console.log('synth solve on a row over its band, whole process');
  for (const count of [20, 128, 512]) {
    const { seconds, peakMb } = solved(count);
    console.log(`  ${count} slots: ${seconds.toFixed(1)} s, ${peakMb.toFixed(0)} MB`);
  }
}
