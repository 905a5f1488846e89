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

/** "Did you mean …?" for a near miss, and otherwise the whole list. */
export function suggestion(given: string, known: readonly string[]): string {
  const key = nameKey(given).slice(0, 60);
  const scoreOf = (name: string): number => {
    const other = nameKey(name);
    const isPart = Math.min(key.length, other.length) >= 3 && (other.includes(key) || key.includes(other));
    return Math.min(distance(key, other), isPart ? 2 : Number.POSITIVE_INFINITY);
  };
  const [nearest] = known.toSorted((a, b) => scoreOf(a) - scoreOf(b));
  if (nearest !== undefined && scoreOf(nearest) <= Math.max(2, key.length / 3)) return `Did you mean '${nearest}'?`;
  return `Use one of: ${known.join(', ')}.`;
}
