// A Python function gets a stand-in for its list, so that its reads can be counted. If code that uses NumPy loses, it
// is called on a real array that gives the same replies. Where it is right on that, the loss was the stand-in's doing.
import { byPosition, within } from "../../game/envelope.js";
import { QUERY_LIMIT } from "../../game/game.js";
import { estimateOf, extremeLists, isRight, rightRange, totalOf } from "../../game/problems/rules.js";
import type { Stretches } from "../../game/stretches.js";
import type { Run, Settings } from "../../game/types.js";
import type { Job } from "../job.js";
import type { ListForm, Program } from "../program/program.js";
import { hasLost, type Play, replay, withProgram } from "./replays.js";

/** The stand-in must lose, and the real array win, this many times in a row. Code may draw numbers that no seed fixes. */
const ROUNDS = 8;

/** Gives the program with the form of list that it needs, or null if the run stands. */
export async function programForRealArray(
  program: Program,
  job: Job,
  run: Run,
  play: Play,
): Promise<Program | null> {
  const { python } = program;
  const { settings } = job;
  if (!python?.functionName || !python.usesNumpy || python.form === "real-array") return null;
  // Where the list is too long to build, the stand-in for an array is the nearest thing.
  const reference = settings.n <= QUERY_LIMIT ? "unwatched-array" : "array";
  // Writing to the list is against the rules, whatever the list is made of.
  if (reference === python.form || run.fault?.kind === "wrote-to-list" || !hasLost(settings, run))
    return null;

  const given = (form: ListForm): Program => ({ ...program, python: { ...python, form } });
  for (const stretches of extremeLists(settings, byPosition(run.queries))) {
    if (isRightOn(settings, stretches, run)) continue;
    const onList = { ...job, adversary: { kind: "list", list: { kind: "stretches", stretches } } } as const;
    const runOn = (form: ListForm) => replay(play, withProgram(onList, given(form)));
    const wins = (again: Run | null): boolean => again !== null && isRightOn(settings, stretches, again);
    const real = await runOn(reference);
    // Array code that crashes only on the stand-in must be judged by its answer, even by a wrong one.
    const serves = (again: Run | null): boolean =>
      run.fault && python.form === "array" ? Boolean(again?.answer) : wins(again);
    if (!serves(real)) continue;
    for (let round = 1; round < ROUNDS; round++)
      if (serves(await runOn(python.form)) || !serves(await runOn(reference))) return null;
    return given(python.form === "list" && serves(await runOn("array")) ? "array" : "real-array");
  }
  return null;
}

function isRightOn(settings: Settings, list: Stretches, { answer }: Run): boolean {
  if (answer === null) return false;
  const truth = totalOf(settings, list);
  return (
    isRight(settings, truth, answer) ||
    within(rightRange(settings, truth), estimateOf(settings, answer), settings.tolerance)
  );
}
