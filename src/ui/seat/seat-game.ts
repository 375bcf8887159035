// A duel in which a person is the adversary. After each reply the algorithm is run afresh, under the same seed, on a
// list that fits the replies so far. Its first query that has no reply yet is the next question. So any kind of
// algorithm can play, and no process waits for the person.

import type { Duel } from "../../duel/duel.js";
import { defaultSettings } from "../../duel/match.js";
import { recordDuel } from "../../duel/play-duel.js";
import { EMPTY_VIEW } from "../../duel/views/adversary-view.js";
import type { AlgorithmView } from "../../duel/views/algorithm-view.js";
import { traceDuel } from "../../duel/views/trace-duel.js";
import { rulesOf } from "../../game/problems/rules.js";
import type { Stretches } from "../../game/stretches.js";
import type { Settings, Transcript } from "../../game/types.js";
import type { RunRecord } from "../../players/job.js";
import { loadAlgorithm } from "../../players/load.js";
import { type LoadedAlgorithm, type Match, stretchesAdversary } from "../../players/players.js";
import { type VerdictScene, verdictFactsOf, verdictSceneOf } from "../../scene/verdict-scene.js";
import type { Exact } from "../../support/exact/exact.js";
import { UsageError } from "../../support/messages/errors.js";
import { breachBy, extremeReplies, hardList, plainList } from "../../verify/coach/replies.js";
import { type Advice, adviceTask, parTask } from "../../verify/coach/tasks.js";
import type { Choice } from "../live/choice.js";
import type { Table } from "../live/hand-game.js";
import { recordScene } from "../live/record-scene.js";
import { HOW_TO_WIN, seatHeadline } from "./review-words.js";

/** At the default ε, this length has nine different answers, so every reply to a binary search but the last one matters. */
export const SEAT_LENGTH = 8n;
/** Each of these replies costs a run of the algorithm, so a fixed list gives any later ones. */
const MOST_ADAPTIVE_REPLIES = 300;
/** A longer run is judged in a worker thread. */
const SHORT_RUN = 5000;

interface SeatSetup extends Table {
  readonly algorithm: LoadedAlgorithm;
  readonly settings: Settings;
}

/** The query that waits for a reply. It is query `number` of `run`, whose later part was played on made-up values. */
export interface Asked {
  readonly position: bigint;
  readonly number: number;
  readonly run: RunRecord;
}

/** The state of the game. A move returns a new state, or throws a UsageError if it is illegal. */
export interface Seat {
  readonly setup: SeatSetup;
  /** The person's own replies, in the order given. */
  readonly replies: Transcript;
  /** Null once the algorithm has stopped, and then there is a verdict. */
  readonly asked: Asked | null;
  readonly verdictScene: VerdictScene | null;
  readonly view: AlgorithmView | null;
  /** The algorithm has not made the same queries in every run. The replies stand, and its last run is judged. */
  readonly varies: boolean;
  readonly hint: Advice | null;
  readonly before: Seat | null;
}

export async function startSeat(table: Table, { algorithm: source, options }: Choice): Promise<Seat> {
  const algorithm = await loadAlgorithm(table.runner, source, options);
  const free = defaultSettings(algorithm, options);
  const least = options.underBound ? (await table.coach.ask(parTask, free, null))?.least : undefined;
  const budget = least ? Math.min(Number(least - 1n), Number.MAX_SAFE_INTEGER) : free.budget;
  return seatAfter({ ...table, algorithm, settings: { ...free, budget } }, [], null);
}

export async function reply(seat: Seat, value: Exact): Promise<Seat> {
  if (!seat.asked) return seat;
  const query = { index: seat.asked.position, value };
  const breach = breachBy(seat.setup.settings, seat.replies, query);
  if (breach) throw new UsageError({ kind: "reply-breaks-rules", breach });
  return seatAfter(seat.setup, [...seat.replies, query], seat);
}

export function undo({ before }: Seat): Seat {
  if (!before) throw new UsageError({ kind: "nothing-to-undo" });
  return before;
}

export async function advise(seat: Seat): Promise<Seat> {
  const { setup, replies, asked } = seat;
  if (!asked) return seat;
  const { coach, settings } = setup;
  const hint = await coach.ask(adviceTask, settings, { replies, position: asked.position });
  // The first reply above zero only sets the scale, so the one that is on offer does as well as the solver's huge one.
  const setsScale =
    hint?.isBest &&
    !rulesOf(settings).signed &&
    hint.value.sign() > 0 &&
    replies.every(({ value }) => value.sign() === 0);
  return {
    ...seat,
    hint: setsScale ? { ...hint, value: extremeReplies(settings, replies, asked.position).at(-1)! } : hint,
  };
}

/** Gives the coach's replies for as long as adapting is known to pay, and then plays out one hard list. */
export async function finish(seat: Seat): Promise<Seat> {
  if (!seat.asked) return seat;
  const { setup } = seat;
  const { coach, settings } = setup;
  const isCount = rulesOf(settings).total === "count";
  let replies = seat.replies;
  let position: bigint | undefined = seat.asked.position;
  for (let count = 0; position !== undefined && count < MOST_ADAPTIVE_REPLIES; count++) {
    const advice: Advice | null = await coach.ask(adviceTask, settings, { replies, position });
    if (!advice || !(advice.isBest || isCount)) break;
    replies = [...replies, { index: position, value: advice.value }];
    position = advice.left === 0n ? undefined : askedIn(await runOn(setup, replies), replies)?.position;
  }
  const match = matchOn(setup, (isCount ? plainList : hardList)(settings, replies));
  const run = await setup.runner.run(match.algorithm, match.adversary, settings, { careful: true });
  return {
    ...seat,
    ...(await ending(setup, match, run, true)),
    varies: seat.varies || !beginsWith(run, seat.replies),
    before: seat,
  };
}

const matchOn = ({ algorithm, settings }: SeatSetup, list: Stretches): Match => ({
  algorithm,
  settings,
  adversary: stretchesAdversary(list),
});

function runOn({ runner, algorithm, settings }: SeatSetup, replies: Transcript): Promise<RunRecord> {
  const list = stretchesAdversary(plainList(settings, replies));
  return runner.run(algorithm, list, settings, { careful: true, maxQueries: replies.length + 1 });
}

function askedIn(run: RunRecord, replies: Transcript): Asked | null {
  const known = new Set(replies.map(({ index }) => index));
  const at = run.queries.findIndex(({ index }) => !known.has(index));
  return at < 0 ? null : { position: run.queries[at]!.index, number: at + 1, run };
}

const beginsWith = ({ queries }: RunRecord, replies: Transcript): boolean =>
  replies.every(({ index }, at) => queries[at]?.index === index);

async function seatAfter(setup: SeatSetup, replies: Transcript, before: Seat | null): Promise<Seat> {
  const run = await runOn(setup, replies);
  const asked = askedIn(run, replies);
  const varies = Boolean(before?.varies) || !beginsWith(run, replies);
  const seat = { setup, replies, varies, before, hint: null };
  if (asked) return { ...seat, asked, verdictScene: null, view: await viewOfRun(setup, run) };
  return { ...seat, ...(await ending(setup, matchOn(setup, plainList(setup.settings, replies)), run)) };
}

const viewOfRun = (
  { runner, algorithm, settings }: SeatSetup,
  { queries, answer, fault }: RunRecord,
): Promise<AlgorithmView | null> =>
  traceDuel(runner, algorithm, { settings, algorithm: algorithm.name, queries, answer, fault });

async function ending(
  setup: SeatSetup,
  match: Match,
  run: RunRecord,
  wasFinished = false,
): Promise<Pick<Seat, "asked" | "verdictScene" | "view">> {
  const { runner, signal } = setup;
  const long =
    run.queries.length > SHORT_RUN
      ? await recordScene(runner, match, { reference: false }, signal, () => {})
      : null;
  // The list stood in for the person, so nothing that is said of the list itself is true of this duel.
  const duel: Duel = {
    ...(long?.duel ?? (await recordDuel(runner, match, run, false))),
    adversary: "you",
    about: { story: HOW_TO_WIN },
    truth: null,
    args: null,
    openQuestion: undefined,
  };
  const view = duel.verdict === "fault" && !long ? await viewOfRun(setup, run) : null;
  const verdictScene = verdictSceneOf(duel, EMPTY_VIEW, {
    facts: { ...verdictFactsOf(duel), headline: seatHeadline(duel, wasFinished) },
    index: long ? { own: long.scene.timeline.index, alongside: undefined } : undefined,
    algorithmView: view,
  });
  return { asked: null, verdictScene, view };
}
