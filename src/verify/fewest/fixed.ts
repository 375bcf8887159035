// The game tree of a fixed list. A further read never hurts there, so each next move either belongs to a best run, or
// costs exactly one query more. A short course is solved in layers. A long one is bounded from both sides, on a sample
// that grows until the two ends meet or the allowance is spent.
import type { ActiveAdversary } from "../../game/active-adversary.js";
import type { Total } from "../../game/problems/problem.js";
import { rulesOf } from "../../game/problems/rules.js";
import { isForced } from "../../game/referee.js";
import type { Settings, Transcript } from "../../game/types.js";
import { firstWhere, keyOf } from "../../support/exact/integer.js";
import { asking, isWon, judgedRun, positionsOf } from "../runs.js";
import { type Course, coursesOf, coursesUnderRatio } from "./course.js";
import { type Solution, solveInLayers } from "./layers.js";
import { PricedSearch } from "./priced.js";
import { Sample } from "./sample.js";
import { Allowance, type Fewest, LISTED, type Search, unlessSpent } from "./search.js";

/** Each allowance is in its own search's steps. AMPLE is for a bound that is still in doubt, and takes some seconds. */
const LAYER_STEPS = 20_000_000;
const PRICED_STEPS = { usual: 60_000, ample: 2_500_000 };
const SAMPLE_SIZES = { first: 256, growth: 3, most: 150_000 };
const ANY = Number.POSITIVE_INFINITY;

export function fixedSearch(adversary: ActiveAdversary, settings: Settings): Search {
  const sample = new Sample(adversary, settings);
  sample.grow(SAMPLE_SIZES.first);
  const list = { adversary, settings, sample };
  const solvers: Record<Total, typeof solveSum> = { sum: solveSum, count: solveCount };
  const solveAfresh = (reads: Transcript, goal: number): Solved =>
    isWon(settings, reads)
      ? { atLeast: reads.length, win: positionsOf(reads), usable: () => [] }
      : solvers[rulesOf(settings).total](list, reads, goal);
  // A screen asks several things of one point in a row.
  let last: { readonly key: string; readonly solved: Solved } | undefined;
  const solve = (reads: Transcript, goal = 0): Solved => {
    const key = positionsOf(reads).join();
    if (last?.key !== key || goal > last.solved.atLeast) last = { key, solved: solveAfresh(reads, goal) };
    return last.solved;
  };

  return {
    covers: sample.hasSkipped ? "if-sorted" : "all",
    after(reads, goal) {
      const { atLeast, win } = solve(reads, goal);
      return { atLeast, win: win && [...new Set([...positionsOf(reads), ...win])] };
    },
    moves(reads) {
      const { atLeast, win, usable } = solve(reads);
      const exact = usable && unlessSpent(usable);
      const best = new Set((exact ?? win ?? []).map(keyOf));
      const made = new Set(positionsOf(reads).map(keyOf));
      const listsAll = settings.n <= LISTED || (exact !== null && sample.entries.length <= LISTED);
      return sample
        .with(reads)
        .filter(({ index }) => !made.has(keyOf(index)) && (listsAll || best.has(keyOf(index))))
        .map((read) => {
          const extra = best.has(keyOf(read.index)) ? 0 : 1;
          return {
            ...read,
            atLeast: Math.max(reads.length + 1, exact ? atLeast + extra : atLeast),
            enough: win && win.length + extra,
          };
        });
    },
  };
}

interface List {
  readonly adversary: ActiveAdversary;
  readonly settings: Settings;
  readonly sample: Sample;
}

interface Solved extends Fewest {
  /** The positions that belong to some best run. Null where the search cannot tell. */
  readonly usable: (() => bigint[]) | null;
}

/** Of the entries on each side of the threshold, the one nearest to it tells most. So two more reads always win. */
function solveCount({ settings, sample }: List, reads: Transcript): Solved {
  const entries = sample.with(reads);
  const edge = firstWhere(entries.length, (at) => entries[at]!.value.ge(settings.threshold));
  const edges = entries.slice(Math.max(0, edge - 1), edge + 1);
  const completed = (made: Transcript): bigint[] => {
    const unread = edges.filter(({ index }) => !positionsOf(made).includes(index));
    const choices = [[], ...unread.map((read) => [read]), unread].map((more) => [...made, ...more]);
    return positionsOf(choices.find((choice) => isWon(settings, choice))!);
  };
  const win = completed(reads);
  const unread = entries.filter(({ index }) => !positionsOf(reads).includes(index));
  const usable = () =>
    positionsOf(unread.filter((read) => completed([...reads, read]).length === win.length));
  return { atLeast: win.length, win, usable };
}

function solveSum(list: List, reads: Transcript, goal: number): Solved {
  const { sample } = list;
  const exactly = (): Solved | null => (sample.isComplete ? unlessSpent(() => inLayers(list, reads)) : null);
  const quick = sample.entries.length <= LISTED ? exactly() : null;
  if (quick) return quick;
  const { atLeast, win } = fromBothSides(list, reads, goal);
  const isWorthIt =
    sample.entries.length <= LISTED || (atLeast !== win?.length && sample.entries.length <= 10_000);
  return (isWorthIt && exactly()) || { atLeast, win, usable: null };
}

function inLayers({ settings, sample }: List, reads: Transcript): Solved {
  const [entries, made, allowance] = [sample.with(reads), positionsOf(reads), new Allowance(LAYER_STEPS)];
  const solve = (course: Course, most: number): Solution | null =>
    solveInLayers(settings, course, most, allowance);
  const plain = coursesOf(settings, entries, made).flatMap((course) => solve(course, ANY) ?? []);
  const most = Math.min(...plain.map(({ reads }) => reads.length));
  const [shorter] = coursesUnderRatio(settings, entries, made, (course) => solve(course, most - 1) !== null);
  const win = shorter
    ? solve(shorter, most - 1)!.reads
    : plain.find(({ reads }) => reads.length === most)!.reads;

  function usable(): bigint[] {
    const found = new Set(plain.flatMap((each) => (each.reads.length === win.length ? each.usable() : [])));
    let latest: bigint[] = [];
    const addsSome = (course: Course): boolean => {
      const solution = solve(course, win.length);
      latest = solution?.usable() ?? [];
      // A range whose lowest limit wins in fewer reads may hide any position, so it is always split.
      return (
        solution !== null && (solution.reads.length < win.length || latest.some((index) => !found.has(index)))
      );
    };
    for (const _ of coursesUnderRatio(settings, entries, made, addsSome))
      for (const index of latest) found.add(index);
    return [...found];
  }
  return { atLeast: win.length, win, usable };
}

function fromBothSides({ adversary, settings, sample }: List, reads: Transcript, goal: number): Fewest {
  const made = positionsOf(reads);
  const search = new PricedSearch(settings, sample.entries[0]!.value.abs().max(sample.entries.at(-1)!.value));
  let [atLeast, win, spent] = [reads.length + 1, null as bigint[] | null, 0];
  const enough = (): number => win?.length ?? ANY;
  const tryToWin = (course: Course, allowance: Allowance): void => {
    const found = search.win(course, enough(), allowance);
    if (
      found &&
      found.length < enough() &&
      !isForced(settings, judgedRun(adversary, settings, asking(found)))
    )
      win = found;
  };

  function narrow(allowance: Allowance): void {
    const entries = sample.with(reads);
    const courses = coursesOf(settings, entries, made);
    for (const course of courses) tryToWin(course, allowance);
    const plain = Math.min(enough(), ...courses.map((course) => search.atLeast(course, enough(), allowance)));
    const maySkipTop = settings.ratio !== undefined && !made.includes(settings.n);
    atLeast = Math.max(atLeast, maySkipTop ? plain - 1 : plain);
    if (atLeast >= plain) return;
    const isPromising = (course: Course): boolean => search.atLeast(course, plain, allowance) < plain;
    const [shorter] = coursesUnderRatio(settings, entries, made, isPromising);
    if (shorter) tryToWin(shorter, allowance);
    else atLeast = plain;
  }

  for (
    let size = SAMPLE_SIZES.first;
    atLeast < enough() && size <= SAMPLE_SIZES.most;
    size *= SAMPLE_SIZES.growth
  ) {
    const isInDoubt = atLeast < goal && goal <= enough();
    const left = (isInDoubt ? PRICED_STEPS.ample : PRICED_STEPS.usual) - spent;
    if (size > SAMPLE_SIZES.first && left < 10 * size) break;
    sample.grow(size);
    const allowance = new Allowance(size === SAMPLE_SIZES.first ? PRICED_STEPS.ample : left);
    spent += allowance.left;
    if (unlessSpent(() => narrow(allowance)) === null || sample.isComplete) break;
    spent -= allowance.left;
  }
  return { atLeast, win };
}
