import type { Result } from '../../synthesis/Result.js';
import { designRows, figure, percent, pressedText, targetRows, verdictText, withUnit, yieldText } from '../format.js';
import { type Content, markup } from '../markup.js';
import { crossSectionFigure } from '../plots/crossSectionFigure.js';
import { dispersionFigures } from '../plots/dispersionFigures.js';
import type { Figure } from '../plots/figure.js';
import { radiationFigures } from '../plots/radiationFigures.js';
import { convergenceFigure, metricLabel, paretoFigure, sensitivityFigure } from '../plots/searchFigures.js';
import { columns, note, page, section, shown, svgFiles, table, verdict } from './page.js';

/** Every figure that a report can have, so that a new report can remove those of an old one. */
export const FIGURE_NAMES: readonly string[] =
  'cross-section scan scan-error beta alpha pattern pattern-across beamwidth gain power convergence sensitivity pareto'.split(
    ' ',
  );

const ASSUMPTIONS = [
  'The slotted wall continues into an infinite ground plane, and the cover is as wide.',
  'Walls are infinitely thin, and perfect unless a metal is named.',
  'The cross-section is the same all along. The feed, the load and the ends of the slot are not modelled.',
  'Layers are isotropic, and their ε, μ and tan δ do not change with frequency.',
  'The beam angle is arccos(β/k0). The peak of the far field, tabulated above where the antenna has a length, differs a little.',
];

function opening(result: Result, crossSection: Figure): Content {
  const { study, status, interrupted, warnings, metrics, metricUnits, pressedBounds } = result;
  const shownAbove = new Set([...result.targets, ...result.objectives].map(({ name }) => name));
  const others = Object.entries(metrics).filter(([name]) => !shownAbove.has(name));
  return [
    verdict(verdictText(result), status === 'met' && !interrupted),
    study.description !== undefined && markup`<p>${study.description}</p>`,
    table(['Target', 'Wanted', 'Achieved', 'Margin', ''], targetRows(result)),
    warnings.length > 0 &&
      markup`<p>Read the <a href="#warnings">${warnings.length > 1 ? `${warnings.length} warnings` : 'warning'}</a> before you build it.</p>`,
    section(
      'Design',
      columns(
        markup`<div>${table([], designRows(result.geometry))}
${pressedBounds.length > 0 && note(`Pressed against the study's bounds: ${pressedText(result)}. Wider bounds may do better.`)}
${table(
  ['Other metrics', ''],
  others.map(([name, value]) => [name, withUnit(value, metricUnits[name])]),
)}</div>`,
        shown([crossSection]),
      ),
    ),
  ];
}

function radiationSection({ radiation, geometry }: Result, figures: readonly Figure[]): Content {
  if (geometry.lengthMm === undefined)
    return section('Radiation', note('Give the antenna a length to see its patterns, gain and power budget.'));
  const rows = radiation.map(({ frequencyGHz, beam, budget }) => [
    figure(frequencyGHz, 5),
    ...[beam?.peakFromAxisDeg, beam?.beamwidthDeg, beam?.sideLobeDb, beam?.gainDbi].map(
      (value) => value?.toFixed(2) ?? '–',
    ),
    budget ? percent(budget.radiated) : '–',
  ]);
  return section(
    'Radiation',
    columns(
      shown(figures),
      table(['GHz', 'Peak from axis (°)', 'Width (°)', 'Side lobe (dB)', 'Gain (dBi)', 'Radiated'], rows),
    ),
  );
}

function toleranceSection(result: Result, figures: readonly Figure[]): Content {
  const { sensitivities, samples } = result;
  const ends = [samples[0], samples[samples.length - 1]].map(({ frequencyGHz }) => `At ${figure(frequencyGHz)} GHz`);
  const rows = sensitivities.map(({ path, unit, lowEndDegPerUnit, highEndDegPerUnit, tolerance }) => [
    path,
    ...[lowEndDegPerUnit, highEndDegPerUnit].map((slope) =>
      slope === null ? '–' : `${figure(Number(slope.toFixed(3)), 3)}°/${unit || 'unit'}`,
    ),
    tolerance ? `± ${withUnit(tolerance, unit)}` : '',
  ]);
  const headings = ['Value', ...ends, sensitivities.some((row) => row.tolerance) ? 'Tolerance' : ''];
  return (
    (figures.length > 0 || result.yield !== undefined) &&
    section(
      'Sensitivities',
      result.yield && markup`<p><b>Yield:</b> ${yieldText(result.yield)}.</p>`,
      columns(shown(figures), table(headings, rows)),
    )
  );
}

/** A design's values by their path in the study. */
function flattened(node: unknown, path = ''): [string, string][] {
  if (typeof node !== 'object' || node === null) return [[path, String(node)]];
  return Object.entries(node).flatMap(([key, value]) =>
    flattened(value, Array.isArray(node) ? `${path}[${key}]` : path ? `${path}.${key}` : key),
  );
}

function paretoSection({ pareto, objectives, metricUnits }: Result, figures: readonly Figure[]): Content {
  if (!pareto) return false;
  const designs = pareto.map(({ antenna }) => new Map(flattened(antenna)));
  const paths = [...new Set(designs.flatMap((design) => [...design.keys()]))].filter((path) =>
    designs.some((design) => design.get(path) !== designs[0].get(path)),
  );
  const rows = pareto.map(({ metrics, recommended }, i) => [
    ...objectives.map(({ name }) => figure(metrics[name])),
    ...paths.map((path) => designs[i].get(path) ?? '–'),
    recommended ? 'recommended' : '',
  ]);
  return section(
    'Trade-off',
    columns(shown(figures)),
    table([...objectives.map(({ name }) => metricLabel(name, metricUnits[name])), ...paths, ''], rows),
  );
}

function repeatSection(result: Result): Content {
  const { seed, version, model, optimizer, budget, evaluations, failedEvaluations, source, study } = result;
  const rows = [
    ...(source ? [['study file', source.file]] : []),
    ['version', `leaky-synth ${version}`],
    ['model', model],
    ['optimiser', `${optimizer.name}${optimizer.repeatable ? '' : ' (does not repeat under a seed)'}`],
    ['seed', String(seed)],
    ['evaluations', `${evaluations} of at most ${budget}; ${failedEvaluations} failed`],
  ];
  const fields = Object.entries(study).map(([key, value]) => {
    const parts =
      key === 'antenna'
        ? Object.entries(value).map(([part, spec]) => `    ${JSON.stringify(part)}: ${JSON.stringify(spec)}`)
        : [];
    return `  ${JSON.stringify(key)}: ${parts.length > 0 ? `{\n${parts.join(',\n')}\n  }` : JSON.stringify(value)}`;
  });
  return section(
    'Repeating this run',
    columns(table([], rows), markup`<ul class="note">${ASSUMPTIONS.map((text) => markup`<li>${text}</li>`)}</ul>`),
    note(
      'The study as it ran. Saved as a .json file it repeats the run, unless it had metrics or an optimiser of its own.',
    ),
    markup`<pre>${`{\n${fields.join(',\n')}\n}`}</pre>`,
  );
}

/** report.html and its figures, by file name. */
export function studyFiles(result: Result): Map<string, string> {
  const crossSection = crossSectionFigure(result.geometry);
  const [dispersion, radiation, convergence, sensitivity, pareto] = [
    dispersionFigures,
    radiationFigures,
    convergenceFigure,
    sensitivityFigure,
    paretoFigure,
  ].map((make) => make(result));
  const warnings = result.warnings.map(({ message }) => markup`<li>${message}</li>`);
  const html = page(result.name, [
    opening(result, crossSection),
    dispersion.length > 0 && section('Scan and dispersion', columns(shown(dispersion))),
    radiationSection(result, radiation),
    convergence.length > 0 &&
      section(
        'Convergence',
        columns(
          shown(convergence),
          note(
            'The search runs on a coarser model and fewer frequencies than the final check, so its values differ a little from those above.',
          ),
        ),
      ),
    toleranceSection(result, sensitivity),
    paretoSection(result, pareto),
    section('Warnings', warnings.length > 0 ? markup`<ul id="warnings">${warnings}</ul>` : note('None.')),
    repeatSection(result),
  ]);
  return new Map([
    ...svgFiles([crossSection, ...dispersion, ...radiation, ...convergence, ...sensitivity, ...pareto]),
    ['report.html', html],
  ]);
}
