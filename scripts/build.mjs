// Compiles into a clean dist/, then adds what the compiler does not make.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

function run(tool, program, ...args) {
  const folder = dirname(createRequire(import.meta.url).resolve(`${tool}/package.json`));
  execFileSync(process.execPath, [join(folder, 'bin', program), ...args], { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });
run('typescript', 'tsc');
run('assemblyscript', 'asc.js', '--config', 'simd/asconfig.json');
chmodSync('dist/src/cli/main.js', 0o755);
const { studyJsonSchema } = await import('../dist/src/study/input/schema.js');
writeFileSync('dist/study.schema.json', `${JSON.stringify(studyJsonSchema(), null, 2)}\n`);
