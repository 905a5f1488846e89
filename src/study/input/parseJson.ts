import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { InputError } from '../InputError.js';
import { quoted } from './suggest.js';

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

/** JSON would silently keep the last of two equal keys. */
function refuseRepeatedKeys(node: Node, text: string): void {
  const seen = new Set<string>();
  for (const child of node.children ?? []) {
    const key = child.type === 'property' ? child.children?.[0].value : undefined;
    if (seen.has(key))
      throw new InputError(`${placeOf(text, child.offset)}: the key ${quoted(key)} appears twice. Remove one.`);
    if (key !== undefined) seen.add(key);
    refuseRepeatedKeys(child, text);
  }
}

/** JSON that may hold comments and trailing commas. */
export function parseJson(source: string): unknown {
  // Pasted text brings no-break spaces, which JSON forbids between tokens; inside strings they are kept.
  const text = source.replace(/"(?:[^"\\\n]|\\.)*"|[\u00a0\u202f\ufeff]/g, (match) => (match.length > 1 ? match : ' '));
  try {
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length > 0) {
      const fault = printParseErrorCode(errors[0].error)
        .replace(/(?<=.)[A-Z]/g, ' $&')
        .toLowerCase();
      throw new InputError(
        `${placeOf(text, errors[0].offset)}: JSON syntax error (${fault}). Check the commas, brackets and straight double quotes.`,
      );
    }
    if (!tree) throw new InputError("is empty. 'synth init' writes a study to start from.");
    refuseRepeatedKeys(tree, text);
    return JSON.parse(JSON.stringify(getNodeValue(tree)));
  } catch (error) {
    throw error instanceof RangeError ? new InputError('is nested too deeply to be a study.') : error;
  }
}
