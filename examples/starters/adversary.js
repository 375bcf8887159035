// An adversary builds a sorted list as it is asked. Positions are bigints, from 1 to n.
// `reply` must be pure: it gets a state and a position, and gives a value and the next state.
// For a list that is fixed in advance, return { value: (i) => i * i } instead.

export default function adversary({ n }) {
  return {
    // <solution>
    // The last position known to hold a 0, and the first known to hold a 1.
    start: { zero: 0n, one: n + 1n },
    // `sumduel verify` puts this claim to the test: with fewer queries, every algorithm is forced.
    bound: 1,
    reply({ zero, one }, i) {
      if (i <= zero) return [0, { zero, one }];
      if (i >= one) return [1, { zero, one }];
      // Keep the wider range of counts open, measured as a ratio.
      const rank = n - i + 1n;
      return rank * rank > (n - zero) * (n - one + 2n) ? [0, { zero: i, one }] : [1, { zero, one: i }];
    },
    // <empty> start: null,
    // <empty> reply(state, i) {
    // <empty>   // Your adversary goes here. Keep the list sorted, and its sum in doubt for as long as you can.
    // <empty>   return [i, state];
    // <empty> },
  };
}
