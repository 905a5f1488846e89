import { placed, refuse } from '../InputError.js';
import { parseQuantity } from '../input/quantity.js';
import { nameKey, nameSuggestion, quoted } from '../input/suggest.js';

/** Handbook DC conductivities in S/m. Roughness makes real walls lose more. */
export const METALS: ReadonlyMap<string, number> = new Map([
  ['silver', 6.29e7],
  ['copper', 5.8e7],
  ['gold', 4.1e7],
  ['aluminium', 3.77e7],
  ['aluminum', 3.77e7],
  ['brass', 1.6e7],
]);

const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ['ag', 'silver'],
  ['cu', 'copper'],
  ['au', 'gold'],
  ['al', 'aluminium'],
]);
const PERFECT: readonly string[] = ['pec', 'perfect', 'perfectconductor'];
const LEAST_CONDUCTIVITY = 1e4;

/** A metal's name or symbol, 'PEC', or a conductivity. Perfect walls have none. */
export function metalNamed(text: string, field: string): { name: string; conductivity?: number } {
  const name = SYMBOLS.get(nameKey(text)) ?? nameKey(text);
  if (PERFECT.includes(name)) return { name: 'PEC' };
  if (METALS.has(name)) return { name, conductivity: METALS.get(name) };
  if (!/^\W*\d/.test(text))
    refuse(
      field,
      `no metal is called ${quoted(text)}. ${nameSuggestion(text, [...METALS.keys(), 'PEC'])} Or give a conductivity, such as '2.5e7 S/m'.`,
    );
  let conductivity: number;
  try {
    conductivity = parseQuantity(text, 'conductivity');
  } catch (error) {
    throw placed(field, error);
  }
  if (conductivity < LEAST_CONDUCTIVITY)
    refuse(field, 'must be at least 1e4 S/m: the wall loss is a perturbation, good for metals only.');
  return { name: `${conductivity} S/m`, conductivity };
}
