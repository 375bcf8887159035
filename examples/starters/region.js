// Find where the entries of at least the threshold start in a sorted list, reading as few as you can.
// The region from your start to the end must hold them all, and may be up to d times too long.
// Positions run from 1 to list.n, and list.n + 1 is the empty region.
export const problem = "region";

export default function findStart(list, { threshold }) {
  // <solution>
  // A binary search finds the exact start, in log n queries. Can you use d to get by with log log n?
  let [low, high] = [1, list.n + 1];
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (list.query(middle) >= threshold) high = middle;
    else low = middle + 1;
  }
  return low;
  // <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
  // <empty> return list.query(list.n) >= threshold ? 1 : list.n + 1;
}
