// Which steps of a long duel a page shows.

export const MOST_STEPS = 60;
/** This many of the first steps are always kept, since most is decided early. */
export const OPENING_STEPS = 20;

/**
 * The steps that a page shows, from 0 to `count`. After the opening come the queries that change a list, and then
 * evenly spread ones. `listsAt` gives a key that differs between two steps if their lists do.
 */
export function stepsShown(count: number, listsAt: (k: number) => string = () => ""): number[] {
  if (count <= MOST_STEPS) return Array.from({ length: count + 1 }, (_, k) => k);
  const steps = [...Array.from({ length: OPENING_STEPS + 1 }, (_, k) => k), count];
  while (steps.length <= MOST_STEPS) {
    // A gap runs from a step that is shown to the last one that is left out after it.
    const gaps = steps
      .slice(1)
      .map((next, at) => ({ at, from: steps[at]!, to: next - 1 }))
      .filter(({ from, to }) => from < to)
      .sort((a, b) => b.to - b.from - (a.to - a.from));
    const changing = gaps.find(({ from, to }) => listsAt(from) !== listsAt(to));
    const { at, from, to } = changing ?? gaps[0]!;
    steps.splice(at + 1, 0, changing ? changeBetween(from, to, listsAt) : Math.ceil((from + to) / 2));
  }
  return steps;
}

/** A query that changes the lists, after step `from` and up to step `to`. It is near the middle if many do. */
function changeBetween(from: number, to: number, listsAt: (k: number) => string): number {
  let [low, high] = [from, Math.ceil((from + to) / 2)];
  if (listsAt(low) === listsAt(high)) [low, high] = [high, to];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (listsAt(middle) === listsAt(high)) high = middle;
    else low = middle;
  }
  return high;
}
