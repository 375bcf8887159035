import { heldUnderBound, setUp } from "../../duel/match.js";
import { playDuel } from "../../duel/play-duel.js";
import { commandLine } from "../../duel/repeat.js";
import { viewOf } from "../../duel/views/load-view.js";
import { type Options, readOptions } from "../../options/options.js";
import type { AlgorithmSource } from "../../players/load.js";
import { withRunner } from "../../players/runner.js";
import type { Exhibit } from "../../scene/lessons/exhibit.js";
import type {
  AdversaryLesson,
  DuelPage,
  Lesson,
  Page,
  PreparedLesson,
  TypedOptions,
} from "../../scene/lessons/lesson.js";
import { stepOf, verdictStill } from "../../scene/step.js";
import { type VerdictScene, verdictSceneOf } from "../../scene/verdict-scene.js";
import { showNumber } from "../../support/exact/show.js";

interface Duels {
  readonly small: VerdictScene;
  readonly huge: VerdictScene;
}

/** Makes a lesson's runs, so that every picture in it is of a real one. */
export async function prepare(lesson: Lesson): Promise<PreparedLesson> {
  if ("algorithm" in lesson) {
    const { algorithm, turn } = lesson;
    const pages = lesson.pages().map((page) => ({ ...page, command: page.play && commandOf(turn, "play") }));
    return { lesson, pages, turn: { algorithm, options: turn } };
  }
  const duels = await playDuels(lesson);
  const { settings, queries, bound, alongside } = duels.huge.duel;
  const turn = { vs: lesson.adversary, n: String(lesson.small.n) };
  const { seat } = lesson;
  const commandFor = ({ play, reply, tree }: Page): string | undefined =>
    (play && commandOf(turn, "play")) ??
    (reply && commandOf({ as: "adversary", ...seat.options }, "play", seat.algorithm)) ??
    (tree && commandOf({ n: turn.n, problem: settings.problem }, "verify", lesson.adversary, "--tree"));
  const pages = lesson.pages({
    queries: showNumber(queries.length),
    bound: showNumber(bound!),
    alongside: showNumber(alongside!.count),
  });
  return {
    lesson,
    pages: pages.map(({ shows, ...words }) => ({
      ...words,
      command: commandFor(words),
      exhibits: exhibitsOf(duels, shows),
    })),
    seat,
    turn: {
      algorithm: lesson.huge.algorithm,
      options: { ...turn, problem: settings.problem },
    },
  };
}

const commandOf = (options: TypedOptions, ...words: string[]): string =>
  commandLine([...words, ...Object.entries(options).flatMap(([name, value]) => [`--${name}`, value])]);

function exhibitsOf({ small, huge }: Duels, shows: DuelPage["shows"]): Exhibit[] {
  if (shows === undefined) return [];
  if (shows === "answers") return [{ kind: "answers", verdict: small }];
  const { scene } = shows === "huge" ? huge : small;
  const still = shows === "huge" ? verdictStill(huge) : stepOf(scene, shows);
  // Keep only the picture's first row. The later rows use the paper's notation, which a beginner has not met.
  return [{ kind: "lists", scene, still: { ...still, rows: still.rows.slice(0, 1) } }];
}

export function playDuels({ adversary: vs, small, huge }: AdversaryLesson): Promise<Duels> {
  return withRunner({}, async (runner) => {
    const play = async (
      algorithm: AlgorithmSource,
      options: Options,
      hold = false,
    ): Promise<VerdictScene> => {
      const free = await setUp(runner, algorithm, options);
      const match = hold ? await heldUnderBound(runner, free) : free;
      const duel = await playDuel(runner, match);
      return verdictSceneOf(duel, viewOf(runner, match, duel.queries));
    };
    const hugeScene = await play(
      huge.algorithm,
      readOptions("duel", { vs, n: huge.n, budget: huge.budget }),
      huge.budget === undefined,
    );
    const options = readOptions("duel", { vs, n: small.n, problem: hugeScene.duel.settings.problem });
    const script = (list: { query(position: number): unknown }): number => {
      for (const position of small.reads) list.query(position);
      return small.answer;
    };
    return { small: await play(script, options), huge: hugeScene };
  });
}
