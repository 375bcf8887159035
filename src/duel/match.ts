// Settles the problem and the settings of a duel between two given players.
import { UsageError } from "../base/errors.js";
import { ADVERSARY_NAMES, adversaryEntry } from "../catalog.js";
import { showNumber } from "../exact/show.js";
import { readProblem, readSettings, type SettingsOptions } from "../game/settings.js";
import type { Problem, Settings } from "../game/types.js";
import { checkList } from "../lists/check-list.js";
import { openList } from "../lists/list-data.js";
import type { Contender, Rival } from "./players.js";

/** The problem of a duel between an algorithm for `asked` and this adversary; null if they cannot meet. */
export function problemAgainst(asked: Problem, plays: readonly Problem[] | null): Problem | null {
  if (plays === null || plays.includes(asked)) return asked;
  // Both sum problems take the same kind of answer, and the signed one allows every list.
  return asked !== "region" && plays.some((problem) => problem !== "region") ? "signed-sum" : null;
}

export function matchSettings(contender: Contender, rival: Rival, options: SettingsOptions = {}): Settings {
  const own = contender.solves[0]!;
  const asked = readProblem(options.problem ?? own, "--problem");
  if ((asked === "region") !== (own === "region")) {
    throw new UsageError(
      `${contender.name} solves ${own}, not ${asked}. Drop --problem, or choose another algorithm.`,
    );
  }
  // A player that broke down as it loaded could not say what it plays.
  const problem = problemAgainst(asked, rival.plays) ?? (contender.broken && rival.plays?.[0]);
  if (!problem) {
    const fitting = ADVERSARY_NAMES.filter((name) => problemAgainst(asked, adversaryEntry(name).plays));
    throw new UsageError(
      `${rival.name} plays ${rival.plays?.join(" and ")}, but ${contender.name} solves ${asked}. Use --vs ${fitting.join(" or ")}.`,
    );
  }
  const { code } = rival;
  if (code.kind !== "list") return readSettings({ ...options, problem, n: options.n ?? rival.n });

  const signed =
    options.problem === undefined &&
    contender.solves.includes("signed-sum") &&
    openList(code.list).read(1n).sign() < 0;
  const settings = readSettings({
    ...options,
    problem: signed ? "signed-sum" : problem,
    n: options.n ?? rival.n,
  });
  if (settings.n !== rival.n) {
    throw new UsageError(
      `The list has ${showNumber(rival.n!)} entries, but --n is ${showNumber(settings.n)}. Drop --n.`,
    );
  }
  checkList(settings, code.list);
  return settings;
}

/** Whether the duel's lists may be ones that the algorithm never promised to handle. */
export const isOutsidePromise = ({ solves }: Contender, { problem }: Settings): boolean =>
  problem === "signed-sum" && !solves.includes(problem);
