import type { AdversaryLesson } from "./lesson.js";

export const theorem8: AdversaryLesson = {
  theorem: "8",
  name: "Theorem 8",
  title: "a region takes about log log n queries",
  adversary: "region",
  small: { n: 20, reads: [12, 19], answer: 13 },
  huge: { algorithm: "ladder-region", n: "1e18" },
  seat: { algorithm: "binary-search", options: { n: "8" } },
  pages: ({ queries, bound, alongside }) => [
    {
      heading: "What the theorem says",
      text: [
        "A hidden list of n entries is some 0s, and then some 1s. You may ask for the entry at any position. Each such question is a query.",
        "You must name a region: a tail of the list that holds all the 1s. (The paper's algorithm for sums finds such regions to group entries by size.) It may be too long by a factor d. Here d = 1.1, so for ten 1s a region of size 10 or 11 is right. In short: count the 1s, and never too low.",
        "Theorem 8 of Bin Fu's paper: an algorithm that is right on every list, and flips no coins, needs about log log n queries, however cleverly it chooses them.",
        "The proof is a game. An adversary replies to the queries, and keeps two lists, L1 and L2, that both give every reply so far. Either could have been the hidden list all along. If their counts of 1s are still more than 1.1× apart when the algorithm stops, no region is right for both.",
      ],
    },
    {
      heading: "The adversary has not made up its mind",
      shows: 0,
      text: [
        "Here n = 20. The adversary settles only that the first entry is 0 and the last is 1. All between is undecided. L1 has as few 1s as it still allows, and L2 as many: a count of 1 against a count of 19. ≠ marks where they differ.",
        "The algorithm sees only the read row.",
      ],
    },
    {
      heading: "Query 1: the adversary may choose its reply",
      shows: 1,
      text: [
        "The algorithm asks for position 12. A 1 there would make all after it 1s, and leave counts from 9 to 19: only about 2× apart. A 0 makes all before it 0s, and leaves counts from 1 to 8: still 8× apart.",
        "It is the factor that matters, not the difference. So the adversary says 0.",
      ],
    },
    {
      heading: "Query 2: this time a 1 serves it better",
      shows: 2,
      text: [
        "The algorithm asks for position 19. A 0 would leave exactly one 1, and give the game away. A 1 leaves counts from 2 to 8: 4× apart. So the adversary says 1, and L1 gains a 1.",
      ],
    },
    {
      heading: "If it stops now, it loses",
      shows: "answers",
      text: [
        "Both lists replied 0 at position 12, and 1 at position 19. So the algorithm names the same region whichever is the hidden one.",
        "L1 has two 1s, and only a region of size 2 is right for it: 3 is more than 1.1× too long. L2 has eight, and needs size 8. This algorithm says 8, which is wrong for L1. Any other answer fails too: it is forced to be wrong.",
      ],
    },
    {
      heading: "Why too few queries always lose: a query splits the spread",
      text: [
        "At the start, the count of 1s is from 1 to 19. Call (most + 1) / fewest the spread: here 20/1. It is nearly the factor between the two lists. The + 1 is there so that a query splits it exactly, as follows.",
        "To ask for position 12 is to ask: is the count below 9? Yes leaves 1 to 8, a spread of 9/1. No leaves 9 to 19, a spread of 20/9. The two multiply to 20, the spread before, and so it is for any position.",
        "If two numbers multiply to 20, one of them is at least the square root of 20, which is 4.47. The adversary keeps the larger one. So no query can do better than to take the square root of the spread.",
        "In our duel the count was 1 to 19, then 1 to 8, then 2 to 8. So the spread went 20/1, 9/1, 9/2. Even the best queries could only take it from 20 to 4.47, and then to 2.11.",
      ],
    },
    {
      heading: "How small the spread must get",
      text: [
        "The spread is (most / fewest) + (1 / fewest). To win, the first part must be 1.1 or less, and the second is never above 1. So while the spread is above 1.1 + 1 = 2.1, the algorithm cannot win. Below that it may, or may not.",
        "Two queries leave it at 2.11 or more. So at n = 20, every correct algorithm needs at least 3 queries. That number is the lower bound.",
        "For any n, the spread starts at n. A square root only halves a number's digits, and n has about log n digits. To halve those down to one takes about log log n queries. This is the theorem.",
      ],
    },
    {
      heading: "Every algorithm at once",
      tree: true,
      text: [
        "The adversary flips no coins, so an algorithm is only a choice of positions, one after another. The game tree tries them all. Under each position it gives the reply, and the fewest queries in all with which a run through that read can still win.",
        "No number in that row is below the lower bound. Take any read, and the undecided stretch keeps the wider of its two sides. Take it back and try another: none does better than the row says.",
      ],
    },
    {
      heading: "The same game on 10^18 entries",
      shows: "huge",
      text: [
        `Each list is now a line, and positions are on a log scale, counted back from n. L2 steps up to 1 before L1 does. It takes only ${bound} square roots to bring 10^18 down to 2.1, so that is the lower bound. This algorithm was stopped at ${queries} queries, and lost. The paper's algorithm, as repaired here, always wins. It takes ${alongside}.`,
      ],
    },
    {
      heading: "Your turn as the algorithm",
      play: true,
      text: [
        "Be the algorithm on the 20 entries of the small duel. Read any two positions, and answer with the position where your region starts: you will lose. Then see how few queries you can win with. A tip: ask near the end, not in the middle.",
        "Fewer than 3 queries always lose, but 3 need not win: a lower bound says only what is too few. Your region must be right for every list that fits your reads.",
        "If you read the paper: its I^R is the known 1s, and its I runs from the last known 0 to the end.",
      ],
    },
    {
      heading: "Your turn as the adversary",
      reply: true,
      text: [
        "Now choose the replies yourself. A binary search reads 8 entries, and you say 0 or 1 to each query. The count of 1s may be from 0 to 8, and here each of those 9 counts needs an answer of its own.",
        "Every query splits the counts in two, and your reply keeps one side. Keep the side that needs more answers. Then 9 become at least 5, then 3, then 2, and it must ask a fourth time. Press a in the game to try the paper's fu-region.",
      ],
    },
  ],
};
