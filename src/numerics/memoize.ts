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
