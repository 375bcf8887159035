// The one list of built-ins. A new one costs a file and a line here.

import * as blocks from "../adversaries/blocks.js";
import * as cells from "../adversaries/cells.js";
import * as classes from "../adversaries/classes.js";
import * as halving from "../adversaries/halving.js";
import * as harmonic from "../adversaries/harmonic.js";
import * as negative from "../adversaries/negative.js";
import * as offsets from "../adversaries/offsets.js";
import * as perfect from "../adversaries/perfect.js";
import * as polygon from "../adversaries/polygon.js";
import * as region from "../adversaries/region.js";
import { binarySearch } from "./algorithms/binary-search.js";
import { bracket } from "./algorithms/bracket.js";
import { coreset, coresetNeed } from "./algorithms/coreset.js";
import { darts } from "./algorithms/darts.js";
import { dartsPlan } from "./algorithms/darts-plan.js";
import { endpoints, prefix, stride, uniformSample } from "./algorithms/estimators.js";
import { fu, fuRegion } from "./algorithms/fu.js";
import { fuPrinted, fuRegionPrinted } from "./algorithms/fu-printed.js";
import { ladder, ladderRegion, ladderRegionNeed } from "./algorithms/ladder.js";
import {
  BINARY_SEARCH_LISTING,
  OPTIMAL_LISTING,
  PRINTED_REGION_LISTING,
  PRINTED_SUM_LISTING,
  REGION_LISTING,
  SUM_LISTING,
} from "./algorithms/notes/listings.js";
import { optimal } from "./algorithms/optimal.js";
import { randomClasses, randomClassesNeed } from "./algorithms/random-classes.js";
import { sampledBracket } from "./algorithms/sampled-bracket.js";
import { scan } from "./algorithms/scan.js";
import { twoPass, twoPassPlan } from "./algorithms/two-pass.js";
import type { About, BuiltInAdversary } from "./game/adversary.js";
import type { BuiltInAlgorithm } from "./game/algorithm.js";
import type { Problem, Settings } from "./game/types.js";

export interface AlgorithmEntry {
  readonly run: BuiltInAlgorithm;
  /** The problems it is meant for, its default first. */
  readonly solves: readonly Problem[];
  /** A `randomized` one is right with high probability on each fixed list. */
  readonly standing: "correct" | "randomized" | "flawed";
  readonly summary: string;
  /** Its steps in our own words, one a line. Its notes say which line it is on. */
  readonly listing?: readonly string[];
  /** It plays from the solver, so it takes only small settings, and may think for seconds first. */
  readonly searches?: true;
  /** The most that it reads on any list; null where it has no plan of its own. */
  need?(settings: Settings): { queries: number; fallback?: string; unplayable?: true } | null;
}

/** The exports of an adversary's file. */
export interface AdversaryEntry {
  readonly default: BuiltInAdversary;
  /** The problems whose bound it proves, its own first. */
  readonly problem: readonly Problem[];
  readonly about: About;
  readonly defaultN?: bigint;
  /** It plays from the solver, so it may think for seconds, even to give its bound. */
  readonly searches?: true;
  /** A bound that its proof still gives, with no promise, at settings where it is out of reach. */
  formulaBound?(settings: Settings): number;
}

const SUM = ["sum"] as const;
const REGION = ["region"] as const;

// biome-ignore format: one line a built-in
export const ALGORITHMS = {
  fu: { run: fu, listing: SUM_LISTING, solves: SUM, standing: "correct", summary: "the paper's sum algorithm, repaired" },
  "fu-region": { run: fuRegion, listing: REGION_LISTING, solves: REGION, standing: "correct", summary: "finds the large entries; repaired" },
  "fu-printed": { run: fuPrinted, listing: PRINTED_SUM_LISTING, solves: SUM, standing: "flawed", summary: "the paper's sum algorithm as printed" },
  "fu-region-printed": { run: fuRegionPrinted, listing: PRINTED_REGION_LISTING, solves: REGION, standing: "flawed", summary: "finds the large entries; as printed" },
  coreset: { run: coreset, need: coresetNeed, solves: SUM, standing: "correct", summary: "fixed positions, crowded near the end" },
  "two-pass": { run: twoPass, need: twoPassPlan, solves: SUM, standing: "correct", summary: "like coreset, with a few reads fewer" },
  darts: { run: darts, need: dartsPlan, solves: SUM, standing: "randomized", summary: "a few fixed reads, then random ones" },
  ladder: { run: ladder, solves: SUM, standing: "correct", summary: "skips the zeros, then reads at intervals" },
  "ladder-region": { run: ladderRegion, need: ladderRegionNeed, solves: REGION, standing: "correct", summary: "binary search on counts 1, d, d², …" },
  "random-classes": { run: randomClasses, need: randomClassesNeed, solves: REGION, standing: "randomized", summary: "ladder-region on a random set of counts" },
  bracket: { run: bracket, solves: SUM, standing: "correct", summary: "reads where it is least sure" },
  "sampled-bracket": { run: sampledBracket, solves: SUM, standing: "randomized", summary: "bracket, then random samples" },
  "binary-search": { run: binarySearch, listing: BINARY_SEARCH_LISTING, solves: REGION, standing: "correct", summary: "the exact region, in log n queries" },
  scan: { run: scan, solves: ["sum", "signed-sum"], standing: "correct", summary: "reads every entry, of any sign" },
  prefix: { run: prefix, solves: SUM, standing: "flawed", summary: "n × the mean of the first 20" },
  stride: { run: stride, solves: SUM, standing: "flawed", summary: "n × the mean of 20 evenly spaced" },
  "uniform-sample": { run: uniformSample, solves: SUM, standing: "flawed", summary: "n × the mean of 20 at random" },
  endpoints: { run: endpoints, solves: SUM, standing: "flawed", summary: "n × the mean of the first and last" },
  optimal: { run: optimal, listing: OPTIMAL_LISTING, searches: true, solves: SUM, standing: "correct", summary: "the fewest queries possible; small n" },
} as const satisfies Record<string, AlgorithmEntry>;

const FROM_PAPER = { blocks, region, negative };
const DISTRIBUTIONS = { classes, cells, offsets };
export const ADVERSARIES = {
  ...FROM_PAPER,
  harmonic,
  halving,
  polygon,
  perfect,
  ...DISTRIBUTIONS,
} satisfies Record<string, AdversaryEntry>;

export type AlgorithmName = keyof typeof ALGORITHMS;
export type AdversaryName = keyof typeof ADVERSARIES;

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as AlgorithmName[];
export const ADVERSARY_NAMES = Object.keys(ADVERSARIES) as AdversaryName[];

export const isAlgorithmName = (name: string): name is AlgorithmName => Object.hasOwn(ALGORITHMS, name);
export const isAdversaryName = (name: string): name is AdversaryName => Object.hasOwn(ADVERSARIES, name);

export const isFromPaper = (name: AdversaryName): boolean => Object.hasOwn(FROM_PAPER, name);
/** It draws its list at random, so another seed plays another list. */
export const isDistribution = (name: AdversaryName): boolean => Object.hasOwn(DISTRIBUTIONS, name);

export const algorithmEntry = (name: AlgorithmName): AlgorithmEntry => ALGORITHMS[name];
export const adversaryEntry = (name: AdversaryName): AdversaryEntry => ADVERSARIES[name];

interface ProblemPlayers {
  /** The adversary that is played when the user names none. */
  readonly adversary: AdversaryName;
  /** The paper's algorithm. */
  readonly paper: AlgorithmName;
  /** The algorithm to recommend. */
  readonly practical: AlgorithmName;
}

const PLAYERS: Record<Problem, ProblemPlayers> = {
  sum: { adversary: "blocks", paper: "fu", practical: "bracket" },
  "signed-sum": { adversary: "blocks", paper: "scan", practical: "scan" },
  region: { adversary: "region", paper: "fu-region", practical: "ladder-region" },
};

export const playersOf = (problem: Problem): ProblemPlayers => PLAYERS[problem];

/** The algorithms that answer at once at any setting, for work that runs each one many times. */
export const QUICK_ALGORITHMS = ALGORITHM_NAMES.filter((name) => !algorithmEntry(name).searches);
