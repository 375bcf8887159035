// What the scoreboard says: in a cell, about a cell, and about an algorithm as a whole.
import { listInBrief } from "../../check/report/list-lines.js";
import { greatest } from "../../support/exact/integer.js";
import { showSize } from "../../support/exact/show.js";
import { faultWords } from "../../support/messages/faults.js";
import { refusalWords } from "../../support/messages/refusals.js";
import { countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import { type Line, line, type Style, styled, unstyled } from "../../support/text/line.js";
import {
  type Board,
  bestKnownFor,
  brokenDuel,
  type Cell,
  costliest,
  isEntrant,
  leagueOf,
  lostDuel,
  type Played,
  playedBy,
  rankOf,
  type Score,
  statusOf,
} from "./score.js";

/** A column holds the check, the most queries, or the duels against one adversary. */
export type Column = "check" | "queries" | { readonly adversary: string };

export const columnsOf = ({ adversaries }: Board): Column[] => [
  "check",
  "queries",
  ...adversaries.map((adversary) => ({ adversary })),
];

export const headingOf = (column: Column): string =>
  typeof column === "string" ? column : oneLine(column.adversary);

const WAITING = styled("faint", "…");
const NOT_PLAYED = styled("faint", "–");

const countOf = ({ verdict, queries }: Played): string =>
  `${verdict === "stopped" ? ">" : ""}${withCommas(queries)}`;

export function cellOf(score: Score, column: Column): Line {
  const { refusal, check, retried, guarantee, cells, isRandomized } = score;
  if (column === "check") {
    if (guarantee !== undefined) return styled("faint", isRandomized ? "random" : "correct");
    if (refusal) return styled("bad", "fault");
    if (check?.verdict === "passed" && check.warnings.length > 0) return styled("latest", "passed!");
    if (check) return styled(check.verdict === "passed" ? "good" : "bad", check.verdict);
    return retried && retried.verdict !== "survived" && !isRandomized ? styled("bad", "fails…") : WAITING;
  }
  const nothing = refusal || check ? NOT_PLAYED : WAITING;
  if (column === "queries") {
    const most = costliest(score)?.[1];
    if (guarantee !== undefined) return styled("strong", showSize(guarantee));
    // Few queries are no merit in an algorithm that is wrong.
    return most ? styled(statusOf(score) === "passed" ? "strong" : "faint", countOf(most)) : nothing;
  }
  const cell = cells[column.adversary];
  if (cell?.kind !== "played") return !cell ? nothing : cell.kind === "waiting" ? WAITING : NOT_PLAYED;
  if (cell.verdict === "survived") return styled(isEntrant(score) ? "good" : "faint", `ok ${countOf(cell)}`);
  if (cell.verdict === "stopped") return styled("faint", "stopped");
  return styled(cell.isFair && (!isRandomized || cell.verdict === "fault") ? "bad" : "faint", cell.verdict);
}

const LOSSES = {
  forced: "Two lists gave the same replies, and no answer is right for both.",
  wrong: "A safe answer existed, but it gave another.",
};

export function duelWords(cell: Cell | undefined, { isRandomized }: Score): string {
  if (cell === undefined) return "Not played.";
  switch (cell.kind) {
    case "waiting":
      return "Not yet played.";
    case "outside-promise":
      return "Not played, since it never promised to handle negative entries.";
    case "after-timeout":
      return "Not played, since an earlier duel ran out of time.";
    case "refused":
      return `Not played. ${refusalWords(cell.refusal)}`;
  }
  const { verdict, queries, fault, isFair } = cell;
  const after = `${verdict[0]!.toUpperCase()}${verdict.slice(1)} after ${countQueries(queries)}.`;
  if (verdict === "survived") return after;
  if (verdict === "stopped") return `${after} It ran into a limit, so this duel has no verdict.`;
  const why = verdict === "fault" ? faultWords(fault!) : LOSSES[verdict];
  if (!isFair) return `${after} ${why} This does not count against the algorithm.`;
  return `${after} ${why}${isRandomized && verdict !== "fault" ? " It is randomised, so the check decides." : ""}`;
}

export function checkWords(score: Score): string {
  const { refusal, check, retried, guarantee, submission, counterexample } = score;
  if (guarantee !== undefined)
    return `${submission.name} is a built-in, and is right ${score.isRandomized ? "with high probability on each" : "on every"} list.`;
  if (refusal) return refusalWords(refusal);
  if (check?.failure) return `${check.message}\nThe list: ${listInBrief(check.failure.example)}`;
  const outcome = retried?.verdict === "survived" ? "now gets a right answer" : "still fails";
  const again = retried && `The last counterexample ${outcome}: ${listInBrief(counterexample!.example)}`;
  const warnings = check?.warnings.map(({ text }) => text) ?? [];
  return [...warnings, check?.message ?? "The check has not finished.", again].filter(Boolean).join("\n");
}

export function queriesWords(score: Score, board: Board): string {
  const [best, most] = [bestKnownFor(score, board), costliest(score)];
  // An adaptive adversary's bound says nothing of randomised algorithms.
  const bounds = best && !score.isRandomized ? playedBy(best).flatMap(([, { bound }]) => bound || []) : [];
  return [
    isEntrant(score) && most && `Most queries: ${countOf(most[1])}.`,
    best &&
      `The best known${score.isRandomized ? " randomised" : ""} algorithm, ${best.submission.name}, makes at most ${showSize(best.guarantee!)}.`,
    bounds.length > 0 && `Every correct one needs ${showSize(bounds.reduce((a, b) => greatest(a, b)))}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function wins({ cells }: Score, adversary: string): boolean {
  const cell = cells[adversary];
  return cell?.kind === "played" && cell.verdict === "survived";
}

/** Null if no file of its has been saved. A cell that is still waiting is not compared. */
export function changeWords(score: Score, board: Board): string | null {
  const { before } = score;
  if (!before) return null;
  const pairs = columnsOf(board).map((column) => ({
    column,
    was: cellOf(before, column),
    now: cellOf(score, column),
  }));
  const changes = pairs
    .filter(({ was, now }) => ![was, now].some((cell) => cell === WAITING || cell === NOT_PLAYED))
    .filter(({ column }) => column !== "check" || (before.check && statusOf(score) !== "unfinished"))
    .filter(({ was, now }) => unstyled(was) !== unstyled(now))
    // The column of queries speaks for the duels that were won both times.
    .filter(
      ({ column }) =>
        typeof column === "string" || !wins(before, column.adversary) || !wins(score, column.adversary),
    )
    .map(({ column, was, now }) => `${headingOf(column)} ${unstyled(was)} → ${unstyled(now)}`);
  const wasMended = before.check?.failure && score.retried?.verdict === "survived";
  if (wasMended) changes.push("the last counterexample is now answered rightly");
  const none = statusOf(score) === "unfinished" ? "no change so far" : "no change";
  return `Since the last save: ${changes.join(", ") || none}.`;
}

/** The answer for one algorithm. */
export function headlineOf(score: Score): Line {
  const { refusal, check, retried, isRandomized } = score;
  const says = (look: Style, verdict: string, rest: string): Line => line(styled(look, verdict), rest);
  const [lost, broken] = [lostDuel(score), brokenDuel(score)];
  if (refusal) return says("bad", "FAULT", ": it cannot be run.");
  if (check?.verdict === "refuted")
    return says("bad", "REFUTED", ": the check found a list on which it fails.");
  if (check?.verdict === "fault")
    return says("bad", "FAULT", ": the check found a list on which it breaks down.");
  if (!check) {
    const stillFails = retried && retried.verdict !== "survived" && !isRandomized;
    const soFar = stillFails
      ? " It still fails on the last counterexample."
      : lost || broken
        ? ` It ${lost ? "loses to" : "breaks down against"} ${oneLine((lost ?? broken)![0])}.`
        : "";
    return says("strong", "Checking…", soFar);
  }
  const status = statusOf(score);
  if (status === "passed" && check.warnings.length > 0)
    return says(
      "latest",
      "PASSED",
      ` (${check.warnings.map(({ brief }) => brief).join("; ")}). This is evidence, not proof.`,
    );
  if (status === "passed")
    return says("good", "PASSED", ": no list was found on which it fails. This is evidence, not proof.");
  if (status === "fault")
    return says("bad", "FAULT", `: it passed the check, but breaks down against ${oneLine(broken![0])}.`);
  return says(
    "bad",
    "REFUTED",
    `: it passed the check, but loses to ${lost ? oneLine(lost[0]) : "the last counterexample"}.`,
  );
}

/** The answer for several. */
export function tallyOf(board: Board): Line {
  const entrants = board.scores.filter(isEntrant);
  const count = (status: string): number => entrants.filter((score) => statusOf(score) === status).length;
  const waiting = count("unfinished") > 0 ? `, with ${count("unfinished")} still to check` : "";
  const isRanked = entrants.filter((score) => rankOf(score, board) !== null).length > 1;
  const leagues = new Set(entrants.filter((score) => statusOf(score) === "passed").map(leagueOf));
  return line(
    styled("strong", `${count("passed")} of ${entrants.length} passed${waiting}.`),
    isRanked && ` They are ranked by their queries${leagues.size > 1 ? ", each among its kind" : ""}.`,
  );
}

const MOST_NAMED = 5;

export function passedOverWords({ passedOver }: Board): string | null {
  if (passedOver.length === 0) return null;
  const more = passedOver.length > MOST_NAMED ? `, and ${passedOver.length - MOST_NAMED} more` : "";
  return `Passed over, as not submissions: ${oneLine(passedOver.slice(0, MOST_NAMED).join(", "), 400)}${more}.`;
}
