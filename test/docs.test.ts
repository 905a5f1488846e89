/**
 * Runs the manual. A code block that starts with `// NAME` or `# NAME` is a file, any other TypeScript block holds fields of a
 * study, and a shell block's lines are commands.
 */
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_METRICS } from '../objectives/index.js';
import { OPTIMIZERS } from '../src/optimize/optimizers.js';
import { GUIDES } from '../src/study/catalogue/guides.js';
import { MATERIALS } from '../src/study/catalogue/materials.js';
import { METALS } from '../src/study/catalogue/metals.js';
import { ROOT, workspace } from './support/command.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
/** The page without the padding that aligns its tables. */
const unpadded = (page) => textOf(page).replace(/ +/g, ' ');
const blocksOf = (page) =>
  [...textOf(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({ language, code }));

/** A folder with the example studies, in which the package is installed. */
function project() {
  const space = workspace();
  cpSync(join(ROOT, 'studies'), space.path('studies'), { recursive: true });
  mkdirSync(space.path('node_modules'));
  symlinkSync(ROOT, space.path('node_modules/leaky-synth'), 'junction');
  return space;
}

/** Installing, Slurm and openEMS are left to the system tests. */
function runCommands(space, code) {
  for (const command of code.trim().split(/\n| && /)) {
    const [program, ...args] = command
      .replace(/^npx /, '')
      .match(/"[^"]*"|\S+/g)
      .map((word) => word.replaceAll('"', ''));
    if (program === 'npm' || program === 'sbatch' || args[0] === 'verify') continue;
    expect(['synth', 'node']).toContain(program);
    const { status, stdout, stderr } = program === 'synth' ? space.synth(...args) : space.run(process.execPath, args);
    expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  }
}

describe.each(PAGES.filter((page) => blocksOf(page).length > 0))('%s', (page) => {
  it('has examples that run and meet their targets', () => {
    const space = project();
    for (const { language, code } of blocksOf(page)) {
      const file = /^(?:\/\/|#) (\S+\.\w+)\n/.exec(code)?.[1];
      if (file) space.write(file, code);
      else if (language === 'sh') runCommands(space, code);
      else if (language === 'ts') {
        space.write(
          'fields.ts',
          `import base from './studies/cross-section.ts';\nexport default { ...base,\n${code}};`,
        );
        const { status, stdout, stderr } = space.synth('fields.ts');
        expect(status, `${code}\n${stdout}${stderr}`).toBe(0);
      } else expect(language).toBe('text');
    }
  });
});

it('every link in the manual leads to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of PAGES) {
    for (const [, file, anchor] of textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      expect(existsSync(join(ROOT, target)), `${page}: ${file}`).toBe(true);
      if (anchor) expect(anchorsOf(target), `${page}: ${file}`).toContain(anchor);
    }
  }
});

it('the manual lists every metric and optimiser', () => {
  for (const [name, { unit }] of Object.entries(BUILT_IN_METRICS))
    expect(unpadded('docs/metrics.md')).toContain(`| \`${name}\` | ${unit || 'share'} |`);
  for (const { name, repeatable } of OPTIMIZERS)
    expect(unpadded('docs/optimisers.md')).toMatch(
      new RegExp(`^\\| \`${name}\` \\|[^|]*\\| ${repeatable ? 'yes' : 'no'} \\|`, 'm'),
    );
});

it("the manual's catalogues hold the values that the search uses", () => {
  const text = unpadded('docs/catalogues.md');
  const cellsOf = (name) =>
    text
      .split('\n')
      .find((line) => line.includes(`\`${name}\``) && line.startsWith('|'))
      .split(' | ');
  const sources = [...text.matchAll(/^\| ([A-Z]) \| \w/gm)].map(([, letter]) => letter);
  for (const { name, eps, processEps, tanDelta, stockMm } of MATERIALS) {
    const [epsCell, processCell, lossCell, stockCell] = cellsOf(name)
      .slice(1)
      .map((cell) => /^(.*?)(?: \((\w)\))?(?: \|)?$/.exec(cell));
    const stated = [epsCell, lossCell, stockCell, ...(processEps ? [processCell] : [])];
    expect(
      stated.map(([, value]) => value),
      name,
    ).toEqual([eps, tanDelta, stockMm.join(', '), processEps].filter(Boolean).map(String));
    for (const [, , source] of stated) expect(sources, name).toContain(source);
  }
  for (const { name, aliases, widthMm, heightMm, bandGHz } of GUIDES)
    expect(text).toContain(
      `\`${name}\` | ${aliases.join(', ') || '–'} | ${widthMm} | ${heightMm} | ${bandGHz.join(' to ')} |`,
    );
  for (const [name, conductivity] of METALS) expect(Number.parseFloat(cellsOf(name)[1]), name).toBe(conductivity);
});
