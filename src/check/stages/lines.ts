// Plays lists near the counterexample, and finds the lines that run on every failing one and on few of the others.
// Such a line is often the faulty branch, but not always. So it is reported as a fact, and never as the cause.

import { lengthOf } from "../../game/stretches.js";
import type { FileCoverage } from "../../players/job.js";
import { algorithmKind } from "../../players/kinds/algorithm-kinds.js";
import type { CodePlace } from "../../support/messages/wording.js";
import { type Attempt, failsOn, listOf } from "../attempt.js";
import type { FailingLines } from "../findings.js";
import { type Findings, failingAttempt, type Known } from "../known.js";
import { anyList } from "../lists/random-lists.js";
import { nearbyList } from "../lists/simpler-lists.js";
import type { Examiner } from "../stage.js";

const LISTS = 300;
const MOST_LINES = 3;
/** A line is named only if at most this share of the passing lists run it too. */
const FEW = 1 / 5;
/** With fewer passing lists than this, a line could be missing from all of them by chance. */
const LEAST_PASSING = 10;

type Coverage = readonly FileCoverage[];

export const hasLinesToShow = (known: Known): boolean =>
  algorithmKind(known.algorithm.code).isUsersFunction && failingAttempt(known)?.attempt.outcome === "lost";

export async function findFailingLines(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const { settings, affordable, randomized } = known;
  const { random } = examiner;
  const failure = failingAttempt(known)!.attempt;
  const list = listOf(failure);
  const work = examiner.allow(shares);
  const { run } = await work.onList(list, failure.match.settings.seed, { coverage: true });
  if (!run.coverage) return {};

  // Most lists are one or two changes away. The rest are of any shape, and no longer than the counterexample.
  const near = (from = list) => nearbyList(settings, from, affordable, random);
  const makers = [near, () => near(near()), near, () => anyList({ ...settings, n: lengthOf(list) }, random)];
  const lists = Array.from({ length: LISTS }, (_, at) => makers[at % makers.length]!());
  // A deterministic run that is lost runs the same lines on the list that it is wrong for.
  const fails = (attempt: Attempt): boolean =>
    randomized ? failsOn(attempt, listOf(attempt)) : attempt.outcome === "lost";
  const runs = await work.tryLists(
    lists,
    (attempt) =>
      attempt.run.answer && attempt.run.coverage && { fails: fails(attempt), coverage: attempt.run.coverage },
    { counts: () => false, coverage: true },
  );
  const coverages = (failing: boolean): Coverage[] =>
    runs.flatMap((one) => (one && one.fails === failing ? [one.coverage] : []));
  return { failingLines: linesApart([run.coverage, ...coverages(true)], coverages(false)) };
}

/** Of the lines that all the failing runs run, picks those that the fewest passing runs run. */
function linesApart(failing: readonly Coverage[], passing: readonly Coverage[]): FailingLines | null {
  if (passing.length < LEAST_PASSING) return null;
  const places = failing[0]!.flatMap(({ file, ran }) => ran.map((line) => ({ file, line })));
  const candidates = [false, true].flatMap((inFull) =>
    places
      .filter((place) => failing.every((coverage) => reaches(coverage, place, inFull)))
      .map((place) => ({
        place,
        inFull,
        alsoRan: passing.filter((coverage) => reaches(coverage, place, inFull)).length,
      })),
  );
  const best = candidates.toSorted((a, b) => a.alsoRan - b.alsoRan)[0];
  if (!best || best.alsoRan > FEW * passing.length) return null;
  const { alsoRan } = best;
  const tied = candidates.filter((other) => other.alsoRan === alsoRan);
  // A branch that ends on its own line, as `if (done) return sum;` does, says more than the lines that lead up to it.
  const branches = tied.filter(
    ({ place, inFull }) =>
      inFull && passing.filter((coverage) => reaches(coverage, place, false)).length > alsoRan,
  );
  const inFull = branches.length > 0;
  const lines = (inFull ? branches : tied.filter((other) => !other.inFull)).map(({ place }) => place);
  return {
    lines: lines.slice(-MOST_LINES),
    inFull,
    failing: failing.length,
    passing: passing.length,
    alsoRan,
  };
}

function reaches(coverage: Coverage, { file, line }: CodePlace, inFull: boolean): boolean {
  const covered = coverage.find((other) => other.file === file);
  return Boolean(covered?.ran.includes(line) && !(inFull && covered.notRun.includes(line)));
}
