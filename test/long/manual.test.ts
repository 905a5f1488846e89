/**
 * Runs the manual. A code block that starts with `// NAME` or `# NAME` is a file, any other TypeScript block holds fields of a
 * study, and a shell block's lines are commands.
 */
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, workspace } from '../support/command.js';
import { NOTES, PAGES, textOf } from '../support/manual.js';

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

/** Installing, Slurm and openEMS are left to the system tests, and the main job to the tests of the example studies. */
function runCommands(space, code) {
  for (const command of code.trim().split(/\n| && /)) {
    const [program, ...args] = command
      .replace(/^npx /, '')
      .match(/"[^"]*"|\S+/g)
      .map((word) => word.replaceAll('"', ''));
    if (program === 'npm' || program === 'sbatch' || args[0] === 'verify' || command.includes('scan30deg')) continue;
    expect(['synth', 'node']).toContain(program);
    const { status, stdout, stderr } = program === 'synth' ? space.synth(...args) : space.run(process.execPath, args);
    expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  }
}

describe.each([...PAGES, ...NOTES].filter((page) => blocksOf(page).length > 0))('%s', (page) => {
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
