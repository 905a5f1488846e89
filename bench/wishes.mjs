// Each wish of wishes.json through synth init and synth, as a new user would run them.
import { readFileSync } from 'node:fs';
import { inScratchFolder, pathOf, synth } from './measure.mjs';

const LEAST_GAIN_DBI = 14;
const LEAST_RADIATED = 0.5;

export default function wishes() {
  const all = JSON.parse(readFileSync(pathOf('wishes.json'), 'utf8'));
  console.log('Wishes to synth init: status, least gain, least share radiated, side lobes, time');
  const good = all.filter((wish) => {
    const flags = Object.entries(wish).flatMap(([flag, value]) => [`--${flag}`, value]);
    const { seconds, stdout } = inScratchFolder((cwd) => {
      synth(['init', ...flags], { cwd });
      return synth(['study.ts', '--json'], { cwd });
    });
    const { status, metrics } = JSON.parse(stdout);
    const { gain, radiatedPower, sideLobeLevel } = metrics;
    console.log(
      `  ${Object.values(wish).join(', ')}: ${status}, ${gain?.toFixed(1)} dBi, ${(100 * radiatedPower).toFixed(0)} %, ${sideLobeLevel?.toFixed(1)} dB, ${seconds.toFixed(0)} s`,
    );
    return status === 'met' && gain >= LEAST_GAIN_DBI && radiatedPower > LEAST_RADIATED;
  });
  console.log(
    `  ${good.length} of ${all.length} are met with ${LEAST_GAIN_DBI} dBi or more and over half the power radiated`,
  );
}
