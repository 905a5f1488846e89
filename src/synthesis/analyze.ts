import type { ResponsePoint } from '../analysis/ResponsePoint.js';
import { responsePointAt } from '../analysis/ResponsePoint.js';
import { WholeAntenna } from '../analysis/WholeAntenna.js';
import { CEILINGS } from '../study/ceilings.js';
import { refuse } from '../study/InputError.js';
import { frequency } from '../study/input/schemaParts.js';
import type { AntennaSpec, Quantity } from '../study/types.js';
import { readStudy, requireFixed } from './plan/readStudy.js';

/** The response alone. Nothing that this file imports needs Node or threads, so it runs in a browser too. */
function frequenciesOf(stated: readonly Quantity[]): number[] {
  if (!Array.isArray(stated) || stated.length === 0 || stated.length > CEILINGS.points)
    refuse('frequencies', `must be a list of 1 to ${CEILINGS.points}, such as ['24 GHz'].`);
  return stated.map((text, i) => {
    const { data, error } = frequency.safeParse(text);
    return data ?? refuse(`frequencies[${i}]`, error?.issues[0].message ?? '');
  });
}

/** One point for each frequency, in their order. Throws an InputError where there is no answer. */
export function analyze(written: AntennaSpec, frequencies: readonly Quantity[]): ResponsePoint[] {
  const frequenciesGHz = frequenciesOf(frequencies);
  const [lowestGHz, highestGHz] = [Math.min(...frequenciesGHz), Math.max(...frequenciesGHz)];
  const band = { from: `${lowestGHz} GHz`, to: `${highestGHz} GHz` };
  const { antenna } = requireFixed(readStudy({ antenna: written, band })).space.at([]);
  if (antenna.lengthMm === undefined) refuse('antenna.length', 'is missing, and a response needs it. Add it.');
  const whole = new WholeAntenna(antenna, { lowestGHz, highestGHz, accuracy: 'standard' });
  return frequenciesGHz.map(
    (frequencyGHz, i) =>
      responsePointAt(whole, frequencyGHz)[0] ??
      refuse(
        `frequencies[${i}]`,
        `${frequencyGHz} GHz has no answer, because ${whole.obstacleAt(frequencyGHz) ?? 'the feed is cut off'}. Leave it out, or change the antenna.`,
      ),
  );
}
