// An experiment for `check`: would the algorithm be right, had it spelt its parameters as we do?

import { quote } from "../base/text.js";
import type { Algorithm, AlgorithmParameters } from "../game/algorithm.js";

const MEANINGS: readonly [RegExp, keyof AlgorithmParameters | "list.n"][] = [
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

/** The algorithm, given a value for each name that it reads in vain. Each such name gets a note. */
export const forgiving =
  (run: Algorithm, notes: string[]): Algorithm =>
  (list, parameters) => {
    const note = (words: string): void => {
      if (!notes.includes(words)) notes.push(words);
    };
    const lenient = <Given extends object>(given: Given): Given =>
      new Proxy(given, {
        get(target, key) {
          if (key === "exact" && key in target) return lenient(parameters.exact);
          if (key === Symbol.toPrimitive) {
            note(
              "It uses its second argument as a number, but that is an object: write (list, { epsilon }).",
            );
            return () => parameters.epsilon;
          }
          const meant = key in target ? undefined : MEANINGS.find(([name]) => name.test(String(key)))?.[1];
          if (meant === undefined || typeof key === "symbol") return Reflect.get(target, key);
          note(`It reads the parameter ${quote(key)}, which does not exist: write ${meant}.`);
          return meant === "list.n" ? list.n : Reflect.get(target, meant);
        },
      });
    return run(list, lenient(parameters));
  };
