/** Runs a .ts or .js study. It is a program, with the user's rights. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, sep } from 'node:path';
import { Script } from 'node:vm';
import type { TransformOptions, TransformResult } from 'jiti';
import { InputError, messageOf } from '../InputError.js';

export interface LoadedModule {
  readonly exported: unknown;
  /** The text of the file and of the local files that it imports. */
  readonly sources: readonly string[];
}

const require = createRequire(import.meta.url);
const { createJiti } = require('jiti') as typeof import('jiti');

/** Anything that sucrase would translate differently from jiti's own Babel: other imports, await, import.meta. */
const NEEDS_BABEL = /\b(await|require)\b|\bimport\s*[.('"]|\bfrom\s*(?!['"]leaky-synth['"])['"]/;

/** Babel takes a tenth of the whole job to load, so a plain study goes through sucrase. Babel words the errors. */
function transform(options: TransformOptions): TransformResult {
  if (!NEEDS_BABEL.test(options.source)) {
    try {
      const { code } = (require('sucrase') as typeof import('sucrase')).transform(options.source, {
        transforms: ['typescript', 'imports'],
        disableESTransforms: true,
      });
      new Script(`(function () {${code}\n})`);
      return { code };
    } catch {
      // Left to Babel.
    }
  }
  return { code: createJiti(import.meta.url, { fsCache: false }).transform(options) };
}

function explain(error: unknown): string {
  const message = messageOf(error).split('\nRequire stack')[0].trim();
  if (!message.startsWith('ParseError') && !(error instanceof SyntaxError))
    return `failed while loading: ${message.replaceAll('\n', '\n  ')}`;
  const [, line, column] = /:(\d+):(\d+)\s*$/.exec(message) ?? [];
  const fault = message
    .split('\n')[0]
    .replace(/^ParseError: */, '')
    .trim();
  return `${line ? `line ${line}, column ${Number(column) + 1}: ` : ''}syntax error: ${fault}`;
}

export async function loadModule(file: string, text: string, library: object): Promise<LoadedModule> {
  const jiti = createJiti(file, {
    // A study imports the running copy of the library, wherever that is installed.
    virtualModules: { 'leaky-synth': library },
    // A cache in a shared temporary folder would let another user plant code.
    fsCache: false,
    moduleCache: false,
    // With interop, a CommonJS module would pass for an ES one.
    interopDefault: false,
    transform,
  });
  const cache: Record<string, never> = {};
  let exports: Record<string, unknown>;
  try {
    exports = Object(
      await jiti.evalModule(text, {
        filename: file,
        ext: extname(file).toLowerCase(),
        async: true,
        forceTranspile: true,
        cache,
      }),
    );
  } catch (error) {
    throw new InputError(explain(error));
  }
  const isCommonJs = !exports.__esModule && (Array.isArray(exports) || 'antenna' in exports);
  const exported = await (isCommonJs ? exports : Object.hasOwn(exports, 'default') ? exports.default : undefined);
  if (exported === undefined)
    throw new InputError('has no default export. Write: export default defineStudy({ ... }).');
  const imported = Object.keys(cache).filter((path) => !path.replaceAll(sep, '/').includes('/node_modules/'));
  return { exported, sources: [text, ...imported.sort().map((path) => readFileSync(path, 'utf8'))] };
}
