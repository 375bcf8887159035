// An experiment for `check`: would the algorithm be right, had it spelt its parameters as we do?

import type { Algorithm, AlgorithmParameters } from "../game/algorithm.js";
import { rulesOf } from "../game/problems/rules.js";
import type { Settings } from "../game/types.js";
import type { Exact } from "../support/exact/exact.js";
import type { Note } from "../support/messages/notes.js";

type Meaning = keyof AlgorithmParameters | "list.n";

const MEANINGS: readonly [RegExp, Meaning][] = [
  [/^(n|len|length|size|count)$/i, "list.n"],
  [/^(th|tr|target|cut|b$|t$)/i, "threshold"],
  [/^(d$|fac|approx|alpha|c$)/i, "d"],
  [/^(rand|rng|rnd)/i, "random"],
  [/^(r$|rat|spread)/i, "ratio"],
  [/^(budg|queries|maxq)/i, "budget"],
  [/^(min|lo)/i, "min"],
  [/^(max|hi)/i, "max"],
  [/^(e|ε|tol|acc|prec|rel|delta)/i, "epsilon"],
];

const meaningOf = (name: string): Meaning | undefined =>
  MEANINGS.find(([pattern]) => pattern.test(name))?.[1];

/**
 * For a function on an array that has no parameter with one of our names for ε or d. Finds the first
 * parameter that seems to mean one of them, adds a note, and returns its name and value. `further` names the
 * parameters after the array, and `given` names those that already have a value.
 */
export function misnamedAccuracy(
  further: readonly string[],
  given: readonly string[],
  settings: Settings,
  notes: Note[],
): [name: string, value: Exact] | null {
  const isAccuracy = (name: string): boolean => ["epsilon", "d"].includes(meaningOf(name) ?? "");
  const byPosition = rulesOf(settings).parameters.filter((name) => !further.includes(name)).length;
  const name = further.slice(byPosition).find(isAccuracy);
  if (name === undefined || given.some(isAccuracy)) return null;
  const isFactor = meaningOf(name) === "d";
  notes.push({ kind: "misnamed-accuracy", name, meant: isFactor ? "d" : "epsilon" });
  return [name, isFactor ? settings.d : settings.epsilon];
}

/** Wraps an algorithm so that reading an unknown parameter gives the one probably meant, and adds a note. */
export const forgiving =
  (code: Algorithm, notes: Note[]): Algorithm =>
  (list, parameters) => {
    const noted = new Set<string | symbol>();
    const note = (key: string | symbol, facts: Note): void => {
      if (!noted.has(key)) notes.push(facts);
      noted.add(key);
    };
    const lenient = <Given extends object>(given: Given): Given =>
      new Proxy(given, {
        get(target, key) {
          if (key === "exact" && key in target) return lenient(parameters.exact);
          if (key === Symbol.toPrimitive) {
            note(key, { kind: "parameters-as-number" });
            return () => parameters.epsilon;
          }
          const meant = key in target ? undefined : meaningOf(String(key));
          if (meant === undefined || typeof key === "symbol") return Reflect.get(target, key);
          note(key, { kind: "unknown-parameter", name: key, meant });
          return meant === "list.n" ? list.n : Reflect.get(target, meant);
        },
      });
    return code(list, lenient(parameters));
  };
