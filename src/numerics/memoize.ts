/** A store for values that depend on their key alone. It empties itself when full, so memory stays bounded. */
export function memoize<Value>(capacity: number): (key: string | number, compute: () => Value) => Value {
  const values = new Map<string | number, Value>();
  return (key, compute) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= capacity) values.clear();
      value = compute();
      values.set(key, value);
    }
    return value;
  };
}

/** The value is computed when it is first asked for. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}
