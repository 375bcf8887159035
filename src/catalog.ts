// The one list of built-ins. A new one costs a file and a line here.
import { blocks } from "../adversaries/blocks.js";
import { halving } from "../adversaries/halving.js";
import { harmonic } from "../adversaries/harmonic.js";
import { negative } from "../adversaries/negative.js";
import { region } from "../adversaries/region.js";
import { binarySearch } from "./algorithms/binary-search.js";
import { bracket } from "./algorithms/bracket.js";
import { coreset } from "./algorithms/coreset.js";
import { endpoints, prefix, stride, uniformSample } from "./algorithms/estimators.js";
import { fu } from "./algorithms/fu.js";
import { fuPrinted } from "./algorithms/fu-printed.js";
import { fuRegion } from "./algorithms/fu-region.js";
import { fuRegionPrinted } from "./algorithms/fu-region-printed.js";
import { ladder } from "./algorithms/ladder.js";
import { ladderRegion } from "./algorithms/ladder-region.js";
import { sampledBracket } from "./algorithms/sampled-bracket.js";
import { scan } from "./algorithms/scan.js";
import type { BuiltInAlgorithm } from "./game/algorithm.js";
import type { BuiltInAdversary } from "./game/picture.js";
import type { Problem } from "./game/types.js";

export interface AlgorithmEntry {
  readonly run: BuiltInAlgorithm;
  /** The problems it is meant for, its default first. */
  readonly solves: readonly Problem[];
  /** A `randomized` one is right with high probability on each fixed list. */
  readonly standing: "correct" | "randomized" | "flawed";
  readonly summary: string;
}

export interface AdversaryEntry {
  readonly create: BuiltInAdversary;
  /** The problems whose bound it proves, its own first. */
  readonly plays: readonly Problem[];
  readonly defaultN?: bigint;
  /** Where its proof comes from. */
  readonly source: string;
  readonly summary: string;
}

const SUM = ["sum"] as const;
const REGION = ["region"] as const;

// biome-ignore format: one line a built-in
export const ALGORITHMS = {
  fu: { run: fu, solves: SUM, standing: "correct", summary: "the paper's sum algorithm, repaired" },
  "fu-region": { run: fuRegion, solves: REGION, standing: "correct", summary: "the paper's region search, repaired" },
  "fu-printed": { run: fuPrinted, solves: SUM, standing: "flawed", summary: "the paper's sum algorithm as printed" },
  "fu-region-printed": { run: fuRegionPrinted, solves: REGION, standing: "flawed", summary: "the paper's region search as printed" },
  coreset: { run: coreset, solves: SUM, standing: "correct", summary: "fixed ranks, each d² times the last" },
  ladder: { run: ladder, solves: SUM, standing: "correct", summary: "finds the zeros, then climbs to the top" },
  "ladder-region": { run: ladderRegion, solves: REGION, standing: "correct", summary: "bisects classes of counts; optimal" },
  bracket: { run: bracket, solves: SUM, standing: "correct", summary: "splits the gap that matters most" },
  "sampled-bracket": { run: sampledBracket, solves: SUM, standing: "randomized", summary: "bracket, then samples; 95% sure" },
  "binary-search": { run: binarySearch, solves: REGION, standing: "correct", summary: "the exact region, in log n queries" },
  scan: { run: scan, solves: ["sum", "signed-sum"], standing: "correct", summary: "reads every entry, of any sign" },
  prefix: { run: prefix, solves: SUM, standing: "flawed", summary: "n × the mean of the first 20" },
  stride: { run: stride, solves: SUM, standing: "flawed", summary: "n × the mean of 20 evenly spaced" },
  "uniform-sample": { run: uniformSample, solves: SUM, standing: "flawed", summary: "n × the mean of 20 at random" },
  endpoints: { run: endpoints, solves: SUM, standing: "flawed", summary: "n × the mean of the first and last" },
} as const satisfies Record<string, AlgorithmEntry>;

// biome-ignore format: one line a built-in
export const ADVERSARIES = {
  blocks: { create: blocks, plays: SUM, source: "Theorem 6", summary: "raises the blocks left unread" },
  region: { create: region, plays: ["region", "sum"], source: "Theorem 8", summary: "hides where the zeros end" },
  negative: { create: negative, plays: ["signed-sum"], defaultN: 1000n, source: "Theorem 10", summary: "one negative entry cancels the rest" },
  harmonic: { create: harmonic, plays: SUM, source: "tight bound", summary: "values like 1/rank; meets coreset" },
  halving: { create: halving, plays: ["region", "sum"], source: "tight bound", summary: "keeps half the counts open" },
} as const satisfies Record<string, AdversaryEntry>;

export type AlgorithmName = keyof typeof ALGORITHMS;
export type AdversaryName = keyof typeof ADVERSARIES;

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as AlgorithmName[];
export const ADVERSARY_NAMES = Object.keys(ADVERSARIES) as AdversaryName[];

export const isAlgorithmName = (name: string): name is AlgorithmName => Object.hasOwn(ALGORITHMS, name);
export const isAdversaryName = (name: string): name is AdversaryName => Object.hasOwn(ADVERSARIES, name);

export const algorithmEntry = (name: AlgorithmName): AlgorithmEntry => ALGORITHMS[name];
export const adversaryEntry = (name: AdversaryName): AdversaryEntry => ADVERSARIES[name];

/** The real algorithm that runs beside a user's. */
export const REFERENCE: Record<Problem, AlgorithmName> = {
  sum: "fu",
  region: "fu-region",
  "signed-sum": "scan",
};
