/** Gives a function that does each piece of work once, and keeps the last `size` results by their keys. */
export function remembered<Result>(size: number): (key: string, work: () => Result) => Result {
  const kept = new Map<string, Result>();
  return (key, work) => {
    const result = kept.has(key) ? (kept.get(key) as Result) : work();
    kept.delete(key);
    kept.set(key, result);
    if (kept.size > size) kept.delete(kept.keys().next().value!);
    return result;
  };
}
