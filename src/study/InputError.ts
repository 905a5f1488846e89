/** A fault in what the user gave us. Its message names the place and the fix, and is shown without a stack. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function refuse(field: string, problem: string): never {
  throw new InputError(field ? `${field}: ${problem}` : problem);
}

/** Puts `place` before each line of an InputError's message; other errors pass unchanged. */
export function placed(place: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(error.message.replace(/^(?! )/gm, () => `${place}: `));
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
