import { distance } from 'fastest-levenshtein';

/** Names compare without case, spaces or punctuation, so 'wr90' is 'WR-90'. A decimal point counts: 'WR-2.8' is not 'WR-28'. */
export const nameKey = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(',', '.')
    .replace(/[^\p{L}\p{N}.]|(?<!\d)\.|\.(?!\d)/gu, '');

/** Users' text in a message: quoted, short, and without control characters. */
export const quoted = (text: string): string =>
  `'${(text.length > 60 ? `${text.slice(0, 57)}...` : text).replace(/\p{Cc}/gu, '?')}'`;

/** What other tools and datasheets call our fields. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  eps: ['dk', 'er', 'epsr', 'ε', 'εr', 'permittivity', 'dielectricconstant'],
  tanDelta: ['df', 'tand', 'tanδ', 'loss', 'losstangent', 'dissipationfactor'],
  mu: ['μ', 'μr', 'mur', 'permeability'],
  width: ['a', 'w'],
  height: ['b', 'h'],
  thickness: ['t'],
  conductivity: ['sigma', 'σ'],
  reflection: ['s11'],
  sideLobeLevel: ['sll'],
};

/** Edits between two keys; letters in the wrong order count as one. */
const editsBetween = (a: string, b: string): number =>
  [...a].sort().join() === [...b].sort().join() ? Math.min(1, distance(a, b)) : distance(a, b);

/** The only name with the best score, if that is at most `most`. */
function clearlyNearest(known: readonly string[], scoreOf: (key: string) => number, most: number): string | undefined {
  const [first, second] = known
    .map((name) => ({ name, score: scoreOf(nameKey(name)) }))
    .sort((a, b) => a.score - b.score);
  return first && first.score <= most && first.score !== second?.score ? first.name : undefined;
}

/** The field, metric or option that `given` must stand for. */
function meantBy(given: string, known: readonly string[]): string | undefined {
  const key = nameKey(given).slice(0, 60);
  const meaning = Object.keys(SYNONYMS).find((name) => SYNONYMS[name].includes(key));
  if (meaning) return known.find((name) => name === meaning);
  const most = Math.max(1, Math.floor(key.length / 3));
  const isPart = (other: string): boolean =>
    Math.min(key.length, other.length) >= 3 && (other.includes(key) || key.includes(other));
  return clearlyNearest(
    known,
    (other) => Math.min(editsBetween(key, other), isPart(other) ? most : Number.POSITIVE_INFINITY),
    most,
  );
}

const hint = (meant: string | undefined, known: readonly string[]): string =>
  meant ? `Did you mean '${meant}'?` : `Use one of: ${known.join(', ')}.`;

/** "Did you mean …?" for a near miss, and otherwise the whole list. */
export const suggestion = (given: string, known: readonly string[]): string => hint(meantBy(given, known), known);

/** Shorter names are acronyms, in which one letter makes another material. */
const LEAST_WORD = 5;

/** The same for a catalogue, where a near name is often another product. So only a slip in a plain word gets a hint. */
export function nameSuggestion(given: string, known: readonly string[]): string {
  const key = nameKey(given).slice(0, 60);
  const isWord = key.length >= LEAST_WORD && !/\d/.test(key);
  return hint(
    isWord
      ? clearlyNearest(known, (other) => (/\d/.test(other) ? Number.POSITIVE_INFINITY : editsBetween(key, other)), 1)
      : undefined,
    known,
  );
}
