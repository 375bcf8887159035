// Estimate the sum of a sorted, non-negative list to within a factor d, reading as few entries as you can.
// Positions run from 1 to list.n.
export default function estimate(list, { d }) {
  // <solution>
  // Walk down from the top in ever longer stretches, each valued at its largest entry. The total is then
  // at most d times the sum. Can you do it with half the queries?
  let total = 0;
  for (let done = 0; done < list.n; ) {
    const next = Math.min(list.n, Math.floor((done + 1) * d));
    total += (next - done) * list.query(list.n - done);
    done = next;
  }
  return total;
  // <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
  // <empty> return list.query(list.n);
}
