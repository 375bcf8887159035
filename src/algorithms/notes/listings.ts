// The paper's two algorithms in our own words, as printed and as repaired, and two more. Notes point at their lines by
// number.

/** Both region searches begin with these lines, which have the paper's own numbers. */
const SQUARING_UP = [
  "if rank 1 is below b: return no entries",
  "if rank 2 is below b: return the last entry",
  "if rank n reaches b: return all n entries",
  "m := 2",
  "while rank m × m reaches b:",
  "  m := m × m",
];

export const REGION_LISTING = [
  ...SQUARING_UP,
  "lo := m;  hi := min(m × m, n) − 1",
  "while hi > (1 + δ) × lo:",
  "  mid := max(floor(sqrt(lo × (hi + 1))), lo + 1)",
  "  if rank mid reaches b: lo := mid",
  "  else: hi := mid − 1",
  "return the last hi entries",
];

export const PRINTED_REGION_LISTING = [
  ...SQUARING_UP,
  "r := m",
  "while m ≥ 1 + δ:",
  "  m := sqrt(m)",
  "  if rank floor(m × r) reaches b:",
  "    r := m × r",
  "return the last floor(m × r) entries",
];

export const REGION_LINES = { top: 1, second: 2, all: 3, square: 5, narrow: 10, answer: 12 } as const;

const sumListing = (delta: string, tested: string, ranks: string): string[] => [
  "if X[n] = 0: return 0",
  `δ := ${delta}`,
  "cutoff := δ × X[n] / (3n)",
  "end := n;  s := 0",
  `while end ≥ 1 and ${tested} ≥ cutoff:`,
  "  b := X[end] / (1 + δ)",
  "  size := about how many of X[1..end] reach b:",
  "    square up: try ranks 2, 4, 16, 256, …",
  `    narrow: bisect ${ranks} on a log scale`,
  "  s := s + size × b",
  "  end := end − size",
  "return s",
];

export const SUM_LISTING = sumListing("3ε / (4 + ε)", "X[end]", "the ranks");
export const PRINTED_SUM_LISTING = sumListing("3ε / 4", "X[end] / (1 + δ)", "fractional ranks");

export const SUM_LINES = {
  start: 1,
  delta: 2,
  cutoff: 3,
  test: 5,
  threshold: 6,
  top: 7,
  second: 7,
  all: 7,
  square: 8,
  narrow: 9,
  add: 10,
  answer: 12,
} as const;

export const OPTIMAL_LISTING = [
  "plan := the solver's tree for this n and d",
  "read X[n]",
  "while greatest sum > d² × least sum:",
  "  if the plan has no test here: read on",
  "  else: weigh the entries read, as the test says",
  "    if left ≤ right: read on by its first branch",
  "    else: read on by its second branch",
  "return about sqrt(least sum × greatest sum)",
];

export const OPTIMAL_LINES = { top: 2, read: 4, passes: 6, fails: 7, answer: 8 } as const;

export const BINARY_SEARCH_LISTING = [
  "low := 1;  high := n + 1",
  "while low < high:",
  "  middle := floor((low + high) / 2)",
  "  if X[middle] reaches b: high := middle",
  "  else: low := middle + 1",
  "return low",
];

export const BINARY_SEARCH_LINES = { read: 4, answer: 6 } as const;
