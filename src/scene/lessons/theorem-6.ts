import type { AdversaryLesson } from "./lesson.js";

export const theorem6: AdversaryLesson = {
  theorem: "6",
  name: "Theorem 6",
  title: "a sum takes about log n queries",
  adversary: "blocks",
  small: { n: 31, reads: [31, 13], answer: 375 },
  huge: { algorithm: "bracket", n: "1e12" },
  seat: { algorithm: "bracket", options: { n: "8" } },
  pages: ({ queries, bound, alongside }) => [
    {
      heading: "What the theorem says",
      text: [
        "A hidden list of n numbers is sorted, smallest first, and none is negative. You may ask for the entry at any position. Each such question is a query.",
        "You want the list's sum, to within a factor d. Here d = 1.1, so any answer from sum / 1.1 to sum × 1.1 is right.",
        "Theorem 6 of Bin Fu's paper on this problem: an algorithm that is right on every list, and flips no coins, needs a number of queries that grows like log n, however cleverly it chooses them.",
        "The proof is a game. An adversary replies to the queries, and keeps two lists, L1 and L2, that both give every reply so far. That is fair: had either been the hidden list from the start, the replies would have been the same. If their sums are still far apart when the algorithm stops, its answer is wrong for at least one of them.",
      ],
    },
    {
      heading: "The adversary's two lists",
      shows: 0,
      text: [
        "Here n = 31. L1 is three blocks: R1 is 25 fives, R2 is five 25s, and R3 is one 125. So each block adds up to 125. At first, L2 is L1 with every block raised, which means multiplied by 5. The values in L1 also grow 5× from block to block, so L2 stays sorted whichever blocks are raised. The algorithm sees only the row named read.",
      ],
    },
    {
      heading: "Query 1 costs the adversary one block",
      shows: 1,
      text: [
        "The algorithm asks for position 31. The adversary always replies from L1, so it says 125. L2 must give that reply too, so its block R3 drops back to 125. The other two blocks are unread and stay raised, so there the lists differ (≠).",
      ],
    },
    {
      heading: "Query 2 costs it another",
      shows: 2,
      text: [
        "The algorithm asks for position 13, and is told 5. So all of R1 drops back in L2. No query has touched R2: it is 25s in L1 and 125s in L2, and that one block makes the sums 375 and 875.",
      ],
    },
    {
      heading: "If it stops now, it loses",
      shows: "answers",
      text: [
        "Both lists replied 125 at position 31, and 5 at position 13. So the algorithm gives the same answer whichever is the hidden one.",
        "The bars are the answers that are right for each list, and they do not meet. This algorithm says 375, which is right for L1 and wrong for L2. Any other answer is also wrong for at least one list, so the algorithm is forced to fail.",
        "Bars meet only if the sums are at most 1.1 × 1.1 = 1.21× apart, since an answer may be 1.1× above one sum and 1.1× below the other.",
      ],
    },
    {
      heading: "Why too few queries always lose",
      text: [
        "Nothing depended on the positions chosen. A query lands in just one block, so any two queries leave one of the three raised. At n = 31, every correct algorithm needs at least 3 queries. That number is the lower bound.",
        "A longer list has room for more blocks. Each is 5 times as long as the next, so the number of blocks, m, grows by one each time n grows 5×. That makes m about log n, to base 5. All m blocks have the same sum in L1, and any entries left over are zeros at the front.",
        "But among many blocks, a single raised one barely moves the sum. So the proof asks for a fixed share of them to stay raised: a quarter.",
      ],
    },
    {
      heading: "A quarter of the blocks is enough",
      text: [
        "Say an algorithm makes at most 3m/4 queries. Then at least a quarter of the m blocks are unread, and stay raised in L2.",
        "So 3/4 of L1's sum is unchanged, and 1/4 is multiplied by 5. L2's sum is at least 3/4 + 5/4 = 2 times L1's. That is more than 1.21×, so no answer is right for both.",
        "So every correct algorithm needs more than 3m/4 queries, and that grows like log n. This is the theorem.",
        "For another d, pick a whole number c greater than 4 × d × d, and use it wherever we used 5. The raised quarter alone then adds up to c/4 times L1's sum, and c/4 is more than d × d.",
      ],
    },
    {
      heading: "Every algorithm at once",
      tree: true,
      text: [
        "The adversary flips no coins, so an algorithm is only a choice of positions, one after another. The game tree tries them all. Under each position it gives the reply, and the fewest queries in all with which a run through that read can still win.",
        "On these 31 entries no number in that row is below 3, the lower bound. Take any two reads, and one block is still raised in L2. The least number is in fact higher than 3, since a win must also rule out lists that the proof never uses.",
      ],
    },
    {
      heading: "The same game on a trillion entries",
      shows: "huge",
      text: [
        `This is a rough chart of value against position, with positions on a log scale counted back from n, so that short blocks can be seen. Where the lists differ by too little to see, ≠ marks the place. There are 18 blocks, and 3/4 of 18 is 13.5, so the lower bound is ${bound}. The algorithm shown was stopped at ${queries} queries, and lost. The paper's algorithm, as repaired here, always wins. In this game it makes ${alongside} queries.`,
      ],
    },
    {
      heading: "Your turn as the algorithm",
      play: true,
      text: [
        "Be the algorithm on the 31 entries of the small duel. Read any two positions and answer: you will lose. Then see how few queries you can win with.",
        "Fewer than 3 queries always lose, but 3 need not win: a lower bound says only what is too few. Your answer must be right for every sorted list that fits your reads, not just for the adversary's own two. So you may not be done even when one answer is right for both L1 and L2. The game then shows two more lists that fit: the one with the least sum, and the one with the greatest.",
        "When those sums are at most 1.21× apart, answer between greatest / 1.1 and least × 1.1.",
      ],
    },
    {
      heading: "Your turn as the adversary",
      reply: true,
      text: [
        "Now choose the replies yourself. The algorithm bracket must sum 8 entries, and you make them up as it reads them. Any values will do, so long as the list stays sorted.",
        "A reply that equals a neighbour's settles every entry between the two. So reply in between, and leave room on both sides, as the blocks do. Keep the least and the greatest sum more than 1.21× apart for as long as you can.",
      ],
    },
  ],
};
