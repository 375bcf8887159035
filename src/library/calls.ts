// The library function for each command. A lost duel is an ordinary result; only a wrong call rejects, with a
// UsageError.

import { ADVERSARIES, type AdversaryName, ALGORITHMS, type AlgorithmName } from "../catalog.js";
import { type Audit, auditCertificate } from "../certificate/audit.js";
import type { Certificate } from "../certificate/format.js";
import { parseCertificate } from "../certificate/schema.js";
import { runCheck } from "../check/check.js";
import { type CheckResult, checkResult } from "../check/report/check-result.js";
import { certify } from "../duel/certify.js";
import { setUp } from "../duel/match.js";
import { playDuel } from "../duel/play-duel.js";
import type { Adversary } from "../game/adversary.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { type LibraryOptions, type Options, optionsOf, readOptions } from "../options/options.js";
import type { AdversarySource, AlgorithmInput, CommandName } from "../options/table.js";
import type { AlgorithmSource } from "../players/load.js";
import { type Runner, withRunner } from "../players/runner.js";
import { refuseUnknownOptions } from "../support/messages/errors.js";
import type { Bounds } from "../verify/bounds/bounds.js";
import type { PaperVerification } from "../verify/paper/report.js";
import type { Verification } from "../verify/report/words.js";
import { inLibraryWords, LIBRARY } from "./voice.js";

export type DuelOptions = LibraryOptions<"duel">;
export type BoundsOptions = LibraryOptions<"bounds">;
export type CheckOptions = LibraryOptions<"check">;
export type VerifyOptions = LibraryOptions<"verify">;

/** A function written for plain arrays. Pass `array: true` with it. */
export type ArrayAlgorithm = (array: number[], threshold: number) => unknown;

async function call<Result>(
  command: CommandName,

  given: object,
  work: (runner: Runner, options: Options) => Promise<Result>,
): Promise<Result> {
  const known = optionsOf(command).flatMap(([name, { flagOnly }]) => (flagOnly ? [] : name));
  refuseUnknownOptions(command, given, known);
  try {
    const options = readOptions(command, given);
    return await withRunner(options, (runner) => work(runner, options));
  } catch (error) {
    throw inLibraryWords(error);
  }
}

/** Plays one duel. */
export function duel(algorithm: AlgorithmInput, options?: DuelOptions): Promise<Certificate>;
export function duel(algorithm: ArrayAlgorithm, options: DuelOptions & { array: true }): Promise<Certificate>;
export function duel(algorithm: AlgorithmSource, given: DuelOptions = {}): Promise<Certificate> {
  return call("duel", given, async (runner, options) =>
    certify(await playDuel(runner, await setUp(runner, algorithm, options), options), LIBRARY),
  );
}

/** Tests an algorithm against every adversary, and searches for the list on which it does worst. */
export function check(algorithm: AlgorithmInput, options?: CheckOptions): Promise<CheckResult>;
export function check(
  algorithm: ArrayAlgorithm,
  options: CheckOptions & { array: true },
): Promise<CheckResult>;
export function check(algorithm: AlgorithmSource, given: CheckOptions = {}): Promise<CheckResult> {
  return call("check", given, async (runner, options) =>
    checkResult(await runCheck(runner, algorithm, options), LIBRARY),
  );
}

/**
 * Puts a lower bound to the test: that of a built-in, a path (run in the host) or a function
 * (run in this process), or with no adversary, that of every built-in.
 */
export function verify(
  adversary: undefined | readonly [],
  options: VerifyOptions & { paper: true },
): Promise<PaperVerification>;
export function verify(
  adversary?: AdversarySource | readonly AdversarySource[],
  options?: VerifyOptions,
): Promise<Verification>;
export function verify(
  adversary?: AdversarySource | readonly AdversarySource[],
  given: VerifyOptions = {},
): Promise<Verification | PaperVerification> {
  return call("verify", given, async (runner, options) => {
    if (options.paper) {
      const { refereePaper, refuseExtras } = await import("../verify/paper/paper.js");
      refuseExtras([adversary ?? []].flat(), options);
      return (await import("../verify/paper/report.js")).paperJson(await refereePaper(runner));
    }
    const { runVerify } = await import("../verify/verify.js");
    const { verificationJson } = await import("../verify/report/words.js");
    return verificationJson(await runVerify(runner, adversary, options));
  });
}

/**
 * The lower and upper bounds on queries for each problem, deterministic and randomised. An array of lengths, or a
 * range, gives an array.
 */
export function bounds(
  given: BoundsOptions & { n: readonly unknown[] | `${string}..${string}` },
): Promise<Bounds[]>;
export function bounds(given?: BoundsOptions): Promise<Bounds>;
export function bounds(given: BoundsOptions = {}): Promise<Bounds | Bounds[]> {
  return call("bounds", given, async (_, options) => {
    const { boundsAsked, boundsJson } = await import("../verify/bounds/bounds.js");
    const asked = boundsAsked(options);
    return Array.isArray(asked) ? asked.map(boundsJson) : boundsJson(asked);
  });
}

/** Checks a certificate without running anything. Throws a UsageError for what is not one at all. */
export const audit = (certificate: unknown): Audit => auditCertificate(parseCertificate(certificate));

/** The built-in algorithms as functions, to call from or wrap in your own. */
export const algorithms = Object.fromEntries(
  Object.entries(ALGORITHMS).map(([name, { run }]) => [name, run]),
) as Readonly<Record<AlgorithmName, BuiltInAlgorithm>>;

/** The built-in adversaries as functions, to call from or wrap in your own. */
export const adversaries = Object.fromEntries(
  Object.entries(ADVERSARIES).map(([name, file]): [string, Adversary] => [name, file.default]),
) as Readonly<Record<AdversaryName, Adversary>>;
