// Compiles into a clean dist/, then adds what the compiler does not make.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { build } from 'rolldown';

function run(tool, program, ...args) {
  const folder = dirname(createRequire(import.meta.url).resolve(`${tool}/package.json`));
  execFileSync(process.execPath, [join(folder, 'bin', program), ...args], { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });
run('typescript', 'tsc');
run('assemblyscript', 'asc.js', '--config', 'simd/asconfig.json');
/** Every run loads these, and they are slow to load as they come. Other packages stay outside. */
const JOINED_PACKAGES = ['zod', 'ml-matrix', 'd3-array', 'fastest-levenshtein', 'yargs'];
const packages = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies).filter(
  (name) => !JOINED_PACKAGES.includes(name),
);
// Node takes 0.2 s to load the modules one by one, on each thread. So the command and its threads load them joined.
const { output } = await build({
  input: {
    'src/cli/main': 'dist/src/cli/main.js',
    'src/run/worker': 'dist/src/run/worker.js',
    // What a study imports. studyJob.ts looks for it beside itself.
    'joined/library': 'dist/src/run/library.js',
  },
  platform: 'node',
  external: (name) => packages.some((own) => `${name}/`.startsWith(`${own}/`)),
  output: { dir: 'dist', chunkFileNames: 'joined/[name].js', comments: false },
});
const folders = output.flatMap(({ moduleIds = [] }) =>
  moduleIds.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
);
const licenceIn = (folder) => readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
const notices = [...new Set(folders)].map(
  (folder) => `${basename(folder)}\n\n${readFileSync(join(folder, licenceIn(folder)))}`,
);
writeFileSync('dist/joined/LICENSES.txt', notices.join('\n'));
chmodSync('dist/src/cli/main.js', 0o755);
const { studyJsonSchema } = await import('../dist/src/study/input/schema.js');
writeFileSync('dist/study.schema.json', `${JSON.stringify(studyJsonSchema(), null, 2)}\n`);
