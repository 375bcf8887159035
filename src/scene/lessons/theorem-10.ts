import type { AdversaryLesson } from "./lesson.js";

export const theorem10: AdversaryLesson = {
  theorem: "10",
  name: "Theorem 10",
  title: "with a negative entry, a sum takes all n",
  adversary: "negative",
  small: { n: 6, reads: [1, 6, 2, 3, 5], answer: 0 },
  huge: { algorithm: "stride", n: "1e12", budget: 20 },
  seat: { algorithm: "bracket", options: { n: "6", problem: "signed-sum" } },
  pages: ({ queries, bound }) => [
    {
      heading: "What the theorem says",
      text: [
        "A hidden list of n numbers is sorted, smallest first, and this time entries may be negative. You may ask for the entry at any position. Each such question is a query. You want the list's sum, to within a factor d, here 1.1.",
        "With no negative entry, Bin Fu's paper gives an algorithm that reads only a tiny part of a long list.",
        "Theorem 10: if even one entry may be negative, an algorithm that is right on every list, and flips no coins, must read all n entries. No larger d helps.",
        "The proof is a game. An adversary replies to the queries, and keeps two lists, L1 and L2, that both give every reply so far. Either could have been the hidden list all along. It keeps their sums at 0 and 1, and no factor turns 0 into 1.",
      ],
    },
    {
      heading: "One entry cancels all the rest",
      shows: 0,
      text: [
        "Here n = 6. L1 starts with -30, which cancels 2 + 4 + 6 + 8 + 10, so its sum is 0. L2 adds 1 to one entry, so its sum is 1. ≠ marks that entry.",
        "Neighbours are at least 2 apart, so L2 is still sorted whichever entry gets the extra 1. The algorithm sees only the read row.",
      ],
    },
    {
      heading: "Query 1: the extra 1 moves away",
      shows: 1,
      text: [
        "The algorithm asks for position 1. The adversary always replies from L1, so it says -30. L2 must give that reply too, so the adversary moves the extra 1 to an unread entry. That is fair: the new L2 fits every reply so far.",
      ],
    },
    {
      heading: "Query 2 misses it",
      shows: 2,
      text: ["The algorithm asks for position 6. Both lists have 10 there, so nothing has to move."],
    },
    {
      heading: "Query 3 moves it again",
      shows: 3,
      text: ["The algorithm asks for position 2, and is told 2. The extra 1 moves on to position 3."],
    },
    {
      heading: "Queries 4 and 5 leave it one hiding place",
      shows: 5,
      text: [
        "The algorithm reads positions 3 and 5. It has now seen five of the six entries. The unread one, at position 4, may be 6 or 7, and so the sum may be 0 or 1.",
      ],
    },
    {
      heading: "If it stops now, it loses",
      shows: "answers",
      text: [
        "Both lists gave the same five replies. So the algorithm gives the same answer whichever is the hidden one.",
        "Any factor times 0 is 0, so only the answer 0 is right for L1. L2's sum is 1, so its answer must be from 0.909 to 1.1. This algorithm says 0, which is wrong for L2. Any other answer is wrong for L1: it is forced to be wrong.",
      ],
    },
    {
      heading: "Why too few queries always lose",
      text: [
        "Nothing depended on the positions chosen. For any n, L1 is one negative entry and then the even numbers 2, 4, 6, … which it cancels.",
        "Let an algorithm run on L1. If it makes fewer than n queries, some entry is unread. Add 1 to that entry, and call the result L2.",
        "L2 is sorted, and gives the same replies, so the algorithm gives the same answer. But the sums are 0 and 1, and no answer is right for both.",
        "So every correct algorithm needs all n queries. That number is the lower bound. Sorting does tell you that an unread entry lies between its neighbours. But beside a sum of 0, even the smallest doubt is too much.",
      ],
    },
    {
      heading: "Every algorithm at once",
      tree: true,
      text: [
        "The adversary flips no coins, so an algorithm is only a choice of positions, one after another. The game tree tries them all. Under each position it gives the reply, and the fewest queries in all with which a run through that read can still win.",
        "Here every number in that row is n. Read whatever you like: while one entry is unread, L2 adds 1 to it, and the sums stay 0 and 1.",
      ],
    },
    {
      heading: "The same game on a trillion entries",
      shows: "huge",
      text: [
        `Each list is now a line, with values on a log scale. The first entry is about -10^24, and L2 adds just 1 to it (≠). The rest is the same in both. This algorithm read ${queries} evenly spaced entries, and lost. It would lose as surely with all but one: the lower bound is all ${bound}.`,
      ],
    },
    {
      heading: "Your turn as the algorithm",
      play: true,
      text: [
        "Be the algorithm on the 6 entries of the small duel. Read any five, in any order, and try to corner the extra 1. Then read the sixth, and win.",
      ],
    },
    {
      heading: "Your turn as the adversary",
      reply: true,
      text: [
        "Now choose the replies yourself. The algorithm bracket must sum 6 entries, and you may use negative ones. It assumes that there are none, so it may stop early.",
        "Until X[1] is read, it may be negative enough to cancel all the rest, so an early answer loses. To hold even the best algorithm to all 6 entries, keep 0 between the least and the greatest sum, and never repeat a value.",
      ],
    },
  ],
};
