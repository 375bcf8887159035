// The simplest adversary: all zeros, for as long as X[n] is unread. Try: sumduel duel prefix --vs one-spike.ts
import type { Adversary } from "sumduel";

const oneSpike: Adversary = ({ n }) => ({
  bound: 1,
  value: (position) => (position === n ? 1 : 0),
  pair: () => [
    [{ length: n, first: 0 }],
    [
      { length: n - 1n, first: 0 },
      { length: 1, first: 1 },
    ],
  ],
  explain: (transcript, k) =>
    transcript[k - 1]?.index === n ? "It found the spike." : "Another zero, which says nothing of X[n].",
});

export default oneSpike;
