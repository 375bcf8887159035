// Fills the scoreboard: every algorithm's duels first, since they are quick, and then the check of each.
import { resolve } from "node:path";
import { type AlgorithmName, isAlgorithmName } from "../../catalog.js";
import { defaultSettings } from "../../duel/match.js";
import { playDuel } from "../../duel/play-duel.js";
import { DEFAULT_PROBLEM } from "../../game/problems/rules.js";
import { hasPromise } from "../../game/solver/best-play.js";
import { findSubmissions, isFolder, type Submission } from "../../grade/submissions.js";
import type { Options } from "../../options/options.js";
import type { AlgorithmSource } from "../../players/load.js";
import { builtInAlgorithm, type LoadedAdversary, type LoadedAlgorithm } from "../../players/players.js";
import { RunnerClosed } from "../../players/runner.js";
import { UsageError } from "../../support/messages/errors.js";
import { causeOf } from "../../support/messages/faults.js";
import { oneLine } from "../../support/plain-text.js";
import { fewestNeeded } from "../../verify/bounds/known.js";
import type { StudyTools } from "../hooks/use-study.js";
import { playsFromSolver, withoutBudget } from "../live/choice.js";
import { whatMayMend } from "../live/file-watcher.js";
import { adversariesFor, cellAtStart, lengthFor, matchAgainst, matchOn, playCell } from "./duels.js";
import { entrantOf, filesOf, loadEntrant, stampOf } from "./entrants.js";
import { type Board, leagueOf, playedBy, ranked, type Score } from "./score.js";

/** The scores by name. They outlast a save, so that only what changed is scored again, and can be compared. */
export type Memory = Map<string, Score>;

export function fillScoreboard(
  tools: StudyTools<Board>,
  sources: readonly AlgorithmSource[],
  options: Options,
  memory: Memory = new Map(),
): Promise<Board> {
  return new Scorer(tools, withoutBudget(options), memory).fill(sources);
}

/** The score to go on from: the old one if its files are as they were, or else an empty one that remembers it. */
function scoreAtStart(submission: Submission, all: readonly Submission[], old: Score | undefined): Score {
  if (old?.stamp != null && old.stamp === stampOf(old.files)) return old;
  const empty = {
    ...entrantOf(submission, all),
    stamp: null,
    settings: null,
    isRandomized: false,
    cells: {},
  };
  const files = [...new Set([...filesOf(empty), ...(old?.files ?? [])])];
  // A version that never played has nothing to compare with.
  const before = old && playedBy(old).length > 0 ? { ...old, before: undefined } : old?.before;
  return { ...empty, files, counterexample: old?.counterexample, before };
}

class Scorer {
  private names: string[] = [];
  private passedOver: readonly string[] = [];
  private adversaries: LoadedAdversary[] = [];
  private readonly loaded = new Map<string, LoadedAlgorithm>();

  constructor(
    private readonly tools: StudyTools<Board>,
    private readonly options: Options,
    private readonly memory: Memory,
  ) {}

  async fill(sources: readonly AlgorithmSource[]): Promise<Board> {
    const { tools, memory } = this;
    tools.follow(
      [],
      sources.filter(isFolder).map((folder) => resolve(folder)),
    );
    const { submissions, passedOver } = findSubmissions(sources);
    this.passedOver = passedOver;
    this.names = [...new Set(submissions.map(({ name }) => name))];
    for (const submission of submissions) {
      const score = scoreAtStart(submission, submissions, memory.get(submission.name));
      memory.set(submission.name, score);
      tools.follow(score.files, submission.kind === "subfolder" ? [resolve(submission.name)] : []);
    }
    this.adversaries = await adversariesFor(tools.runner, this.options);
    tools.follow(this.adversaryFiles);
    tools.show(this.board);

    // Whoever has just saved a file is waiting for its score.
    const inTurn = this.names.toSorted(
      (a, b) => Number(!this.score(a).before) - Number(!this.score(b).before),
    );
    const quick = this.adversaries.filter(({ name }) => !playsFromSolver(name));
    for (const name of inTurn) await this.step(name, () => this.play(name, quick));
    for (const name of inTurn) await this.step(name, () => this.play(name, this.adversaries));
    for (const name of inTurn) await this.step(name, () => this.check(name));
    return this.board;
  }

  private get adversaryFiles(): string[] {
    return this.adversaries.flatMap(({ files }) => files);
  }

  private get board(): Board {
    const entrants = ranked(this.names.map((name) => this.score(name)));
    const bests = new Set(entrants.map((score) => bestKey(score.settings ? score : (score.before ?? score))));
    const scores = [...entrants, ...[...bests].flatMap((key) => this.memory.get(key) ?? [])];
    // The columns hold still while a saved file is loaded again.
    const hasColumn = (name: string): boolean =>
      entrants.some(({ cells, before }) =>
        [cells[name], before?.cells[name]].some(
          (cell) =>
            cell?.kind === "played" ||
            (cell && cell.kind !== "refused" && cell.kind !== "outside-promise" && !playsFromSolver(name)),
        ),
      );
    return {
      scores,
      adversaries: this.adversaries.map(({ name }) => name).filter(hasColumn),
      passedOver: this.passedOver,
    };
  }

  private score(name: string): Score {
    return this.memory.get(name)!;
  }

  private update(name: string, change: Partial<Score>): void {
    // A scorer that has been replaced must not write facts about the old code into the shared memory.
    if (this.tools.signal.aborted) throw new RunnerClosed();
    this.memory.set(name, { ...this.score(name), ...change });
    this.tools.show(this.board);
  }

  /** Code that is refused gets a row that says so, and the others go on. */
  private async step(name: string, work: () => Promise<void>): Promise<void> {
    if (this.score(name).refusal) return;
    try {
      await work();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.tools.follow(...whatMayMend(error, this.score(name).files));
      this.update(name, { refusal: error.refusal, stamp: null, cells: {} });
    }
  }

  private async load(name: string): Promise<LoadedAlgorithm> {
    const known = this.loaded.get(name);
    if (known) return known;
    const { tools, options } = this;
    const [score, readAt] = [this.score(name), Date.now()];
    tools.tell(`loading ${oneLine(name)}`);
    const algorithm = await loadEntrant(tools.runner, score, options);
    this.loaded.set(name, algorithm);
    if (score.settings) return algorithm;
    const files = [...new Set([...filesOf(score, algorithm), ...this.adversaryFiles])];
    tools.follow(files);
    this.update(name, {
      files,
      stamp: stampOf(files, readAt),
      settings: defaultSettings(algorithm, { ...options, n: lengthFor(options) }),
      isRandomized: algorithm.randomized,
      cells: this.cellsAtStart(algorithm),
    });
    return algorithm;
  }

  private cellsAtStart(algorithm: LoadedAlgorithm): Score["cells"] {
    return Object.fromEntries(
      this.adversaries.map((each) => [each.name, cellAtStart(algorithm, each, this.options)]),
    );
  }

  /** Plays an algorithm's duels, and then those of the best known algorithm of its league. */
  private async play(name: string, adversaries: readonly LoadedAdversary[]): Promise<void> {
    if (!this.score(name).settings) await this.load(name);
    const solved = await this.playWaiting(name, adversaries);
    const score = this.score(name);
    const key = bestKey(score);
    if (this.memory.get(key)?.stamp !== stampOf(this.adversaryFiles)) {
      const { by, queries } = fewestNeeded(score.settings!)[
        score.isRandomized ? "randomized" : "deterministic"
      ];
      if (isAlgorithmName(by)) this.setBest(score, by, queries);
    }
    // The solver's bound is the exact number that the problem takes, and `optimal` makes no more.
    if (
      solved &&
      score.settings!.problem === DEFAULT_PROBLEM &&
      solved < (this.memory.get(key)?.guarantee ?? 0n)
    )
      this.setBest(score, "optimal", solved);
    if (this.memory.has(key)) await this.playWaiting(key, adversaries);
  }

  private setBest(rival: Score, name: AlgorithmName, guarantee: bigint): void {
    const [algorithm, files] = [builtInAlgorithm(name), this.adversaryFiles];
    this.loaded.set(bestKey(rival), algorithm);
    this.update(bestKey(rival), {
      submission: { name, kind: "named" },
      files,
      stamp: stampOf(files),
      settings: rival.settings,
      isRandomized: rival.isRandomized,
      cells: this.cellsAtStart(algorithm),
      guarantee,
    });
  }

  /** Gives the bound of an adversary that plays from the solver, if one was met. */
  private async playWaiting(name: string, adversaries: readonly LoadedAdversary[]): Promise<bigint | null> {
    let solved: bigint | null = null;
    for (const adversary of adversaries) {
      if (this.score(name).cells[adversary.name]?.kind !== "waiting") continue;
      // Each further duel would take the whole time limit too.
      if (playedBy(this.score(name)).some(([, { fault }]) => causeOf(fault) === "timeout")) {
        this.update(name, {
          cells: { ...this.score(name).cells, [adversary.name]: { kind: "after-timeout" } },
        });
        continue;
      }
      const match = matchAgainst(await this.load(name), adversary, this.options);
      this.tools.tell(`playing ${oneLine(match.algorithm.name)} against ${oneLine(adversary.name)}`);
      const { cell, drewRandom = false } = await playCell(this.tools.runner, match);
      const { cells, isRandomized } = this.score(name);
      this.update(name, {
        cells: { ...cells, [adversary.name]: cell },
        isRandomized: isRandomized || drewRandom,
      });
      if (playsFromSolver(adversary.name) && cell.kind === "played" && !hasPromise(match.settings))
        solved = cell.bound;
    }
    return solved;
  }

  private async check(name: string): Promise<void> {
    if (this.score(name).check) return;
    const { runner, tell } = this.tools;
    const algorithm = await this.load(name);
    const { counterexample, retried } = this.score(name);
    const again =
      counterexample &&
      !retried &&
      counterexample.ground !== "failure-rate" &&
      matchOn(algorithm, counterexample);
    if (again) {
      tell("trying the last counterexample");
      // The new code may be unable to take that list, which the check will then report.
      await playDuel(runner, again, { reference: false }).then(
        (duel) => this.update(name, { retried: duel }),
        (error) => error instanceof UsageError || Promise.reject(error),
      );
    }
    const [{ checkLoaded }, { checkResult }, { progressWords }, { warningsOnCheck }] = await Promise.all([
      import("../../check/check.js"),
      import("../../check/report/check-result.js"),
      import("../../check/report/stage-words.js"),
      import("../../grade/report/warnings.js"),
    ]);
    const lead = this.names.length > 1 ? `checking ${oneLine(name)}: ` : "";
    // The check chooses its own lengths.
    const checked = await checkLoaded(
      runner,
      algorithm,
      { ...this.options, n: undefined },
      {
        onProgress: (facts) => tell(lead + progressWords(facts)),
      },
    );
    const [{ verdict, message, report }, { failure, randomized, wholeOnly }] = [
      checkResult(checked),
      checked,
    ];
    this.update(name, {
      check: {
        verdict,
        message,
        report,
        failure,
        warnings: warningsOnCheck(checked),
        isWholeOnly: wholeOnly !== null,
      },
      isRandomized: randomized,
      counterexample: failure ?? counterexample,
    });
    // The check may have found that it is randomised, which changes the algorithm that it is compared with.
    await this.play(name, this.adversaries);
  }
}

/** No file can have this name, so it cannot be taken for an algorithm's. */
const bestKey = (score: Score): string => `\0${leagueOf(score)}`;
