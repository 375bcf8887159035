// Right on every list, and within a few queries of the lower bound. Try: sumduel check coreset.ts
import type { Algorithm } from "sumduel";

export const coreset: Algorithm = (list, { d }) => {
  // The entry at a rank is the largest of those up to d² times that rank, so `high` is at most d² times the sum.
  let high = 0;
  for (let rank = 1; rank <= list.n; ) {
    const next = Math.min(list.n, Math.floor(d * d * rank)) + 1;
    high += (next - rank) * list.query(list.n - rank + 1);
    rank = next;
  }
  return high / d;
};

export default coreset;
