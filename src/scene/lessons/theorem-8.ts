import type { Lesson } from "./lesson.js";

export const theorem8: Lesson = {
  theorem: "8",
  title: "a region takes about log log n queries",
  adversary: "region",
  small: { n: 20, reads: [12, 19], answer: 13 },
  huge: { algorithm: "ladder-region", n: "1e18" },
  pages: ({ queries, bound, reference }) => [
    {
      heading: "What the theorem says",
      text: [
        "A hidden list of n entries is some 0s, and then some 1s. You may ask for the entry at any position. Each such question is a query.",
        "You must name a region: the last so many positions. It must hold all the 1s, and may be too long by a factor d. Here d = 1.1, so for ten 1s a region of size 10 or 11 is right. In short: count the 1s, and never too low.",
        "Theorem 8: an algorithm that is right on every list, and flips no coins, needs about log log n queries, however cleverly it chooses them.",
        "The proof is a game. An adversary replies to the queries, and keeps two lists, L1 and L2, that both give every reply so far. Either could be the hidden one. If their counts of 1s are still more than 1.1× apart when the algorithm stops, no region is right for both.",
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
        "The algorithm asks for position 12. A 1 there would make all after it 1s, and leave counts from 9 to 19: only 2.1× apart. A 0 makes all before it 0s, and leaves counts from 1 to 8: still 8× apart.",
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
      heading: "Why every algorithm loses",
      text: [
        "Measure the doubt as (the most 1s + 1) / (the fewest 1s). It starts at n, here 20/1. The algorithm is safe only when the most is within 1.1× of the fewest, and by then the doubt is 2.1 or less.",
        "A query splits the doubt into two factors, one for each reply. Position 12 split 20 into 9 (for a 0) times 20/9 (for a 1). The adversary keeps the larger factor, which is never less than the square root.",
        "So wherever the algorithm asks, the doubt falls no faster than 20, 4.47, 2.11. After two queries it is still above 2.1. At n = 20, every algorithm needs at least 3 queries. That number is the bound.",
        "A square root only halves a number's digits, and n has about log n digits. Halving those down to one takes about log log n queries. (The paper writes the doubt as |I| / |I^R|: I runs from the last sure 0, and I^R is the sure 1s.)",
      ],
    },
    {
      heading: "Your turn",
      play: true,
      text: [
        "Be the algorithm on the same 20 entries. Read any two positions, and answer with the position where your region starts: you will lose. Then see how few queries you can win with. A tip: ask near the end, not in the middle.",
        "The bound of 3 is necessary, not sufficient. To win, your region must be right for every list that fits your reads.",
      ],
    },
    {
      heading: "The same game on 10^18 entries",
      shows: "huge",
      text: [
        `Each list is now a line, and positions are on a log scale, counted back from n. L2 steps up to 1 before L1 does. Squaring n adds just one query, so at n = 10^18 the bound is only ${bound}. This algorithm was stopped at ${queries} queries, and lost. The paper's algorithm, which always wins, takes ${reference}.`,
      ],
    },
  ],
};
