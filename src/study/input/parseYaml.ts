import { parseAllDocuments } from 'yaml';
import { InputError, messageOf } from '../InputError.js';

/** One study, or a list of them: as a sequence, or as several documents. */
export function parseYaml(source: string): unknown {
  // Pasted text brings no-break spaces, which YAML would take as part of a key.
  const text = source.replace(/^[ \u00a0]+|:\u00a0/gm, (spaces) => spaces.replaceAll('\u00a0', ' '));
  const values = parseAllDocuments(text, { merge: true }).map((document) => {
    const [fault] = document.errors;
    if (fault) {
      const place = fault.linePos ? `line ${fault.linePos[0].line}, column ${fault.linePos[0].col}: ` : '';
      throw new InputError(
        `${place}YAML syntax error (${fault.message.split(/ at line \d/)[0]}). Check the indentation, colons and quotes.`,
      );
    }
    try {
      return document.toJS();
    } catch (error) {
      throw new InputError(`cannot be read as YAML (${messageOf(error)}).`);
    }
  });
  const studies = values.filter((value) => value !== null);
  if (studies.length === 0) throw new InputError("is empty. 'synth init' writes a study to start from.");
  return studies.length === 1 ? studies[0] : studies;
}
