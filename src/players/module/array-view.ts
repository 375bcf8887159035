// A read-only, 0-based array whose reads are the queries, for code written for plain arrays.
import { inspect } from "node:util";
import type { Algorithm } from "../../game/algorithm.js";
import { type Game, QUERY_LIMIT } from "../../game/game.js";
import { rulesOf } from "../../game/problems/rules.js";
import { listView, parametersOf } from "../../game/run-in-place.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { UsageError } from "../../support/messages/errors.js";
import type { Note } from "../../support/messages/notes.js";
import { describeValue, withCommas } from "../../support/plain-text.js";
import { misnamedAccuracy } from "../forgiving.js";
import type { UserFunction } from "../job.js";

/** Calls a function that was written for a plain array, and converts its answer with `fromArrayAnswer`. */
export async function callOnArray(
  code: UserFunction,
  game: Game,
  notes: Note[],
  forgiving = false,
): Promise<unknown> {
  const call = code as (array: readonly number[], ...parameters: (number | undefined)[]) => unknown;
  const returned = await call(
    arrayView(game, notes),
    ...furtherArguments(code, game.settings, forgiving ? notes : null),
  );
  const given = Exact.tryFrom(returned);
  return given ? fromArrayAnswer(game, given) : returned;
}

/** Converts the answer of code that counts positions from 0 to the game's form, which counts from 1. */
export function fromArrayAnswer(game: Game, given: Exact): Exact {
  const answer = rulesOf(game.settings).fromArrayAnswer(game.settings, given);
  return "kind" in answer ? game.fail(answer) : answer;
}

/**
 * The arguments that follow the array. Only `eps`, `epsilon` and `threshold` are matched by name, because in
 * minified code `n` or `d` may mean anything. A name may end in digits, which the bundler adds to avoid a
 * clash. If `forgiven` is given, an ε under another name gets its value too, and a note is added to that
 * array.
 */
function furtherArguments(
  code: UserFunction,
  settings: Settings,
  forgiven: Note[] | null,
): (number | undefined)[] {
  const values: (number | undefined)[] = rulesOf(settings).parameters.map((name) =>
    settings[name].toNumber(),
  );
  const further = parameterNames(code).slice(1);
  for (const [at, name] of further.entries()) {
    if (/^eps(ilon)?\d*$/.test(name)) values[at] = settings.epsilon.toNumber();
    if (/^threshold\d*$/.test(name)) values[at] = settings.threshold.toNumber();
  }
  const given = further.filter((_, at) => values[at] !== undefined);
  const misnamed = forgiven && misnamedAccuracy(further, given, settings, forgiven);
  if (misnamed) values[further.indexOf(misnamed[0])] = misnamed[1].toNumber();
  return values;
}

/** Calls a function on the `List`. Refuses the run if it treated the list as an array and made no query. */
export async function callOnList(code: Algorithm, game: Game, random: () => number): Promise<unknown> {
  let misread: string | undefined;
  const watchful = new Proxy(
    {},
    {
      get(target, key, receiver) {
        if (!(key in target) && (key in [] || /^\d/.test(String(key)))) misread ??= String(key);
        return Reflect.get(target, key, receiver);
      },
    },
  );
  try {
    return await code(
      Object.setPrototypeOf(listView(game), watchful),
      parametersOf(game.settings, random, game.trace?.note),
    );
  } finally {
    if (misread !== undefined && game.queries.length === 0) {
      game.stop(new UsageError({ kind: "takes-list-for-array", key: misread }));
    }
  }
}

function arrayView(game: Game, notes: Note[]): readonly number[] {
  const list = listView(game);
  const length = list.n;
  const indexOf = (key: string | symbol): number | null => {
    const index = typeof key === "string" ? Number(key) : Number.NaN;
    return Number.isInteger(index) && index >= 0 && index < length && String(index) === key ? index : null;
  };
  const refuseWrite = (_: unknown, key: string | symbol): never =>
    game.fail({ kind: "wrote-to-list", noun: "array", key: describeValue(key) });
  // console.log would otherwise show the empty array behind the proxy.
  const behind: number[] = Object.defineProperty([], inspect.custom, {
    value: () => `[the hidden list, ${withCommas(length)} entries]`,
    configurable: true,
  });
  return new Proxy<number[]>(behind, {
    get(target, key, receiver) {
      if (key === "length") return length;
      const index = indexOf(key);
      if (index !== null) return list.query(index + 1);
      if (notes.length === 0 && typeof key === "string" && /^(-?\d|NaN$)/.test(key)) {
        notes.push({ kind: "read-outside-array", key: key.slice(0, 30) });
      }
      return Reflect.get(target, key, receiver);
    },
    has: (target, key) => indexOf(key) !== null || key in target,
    getOwnPropertyDescriptor(target, key) {
      const index = indexOf(key);
      if (index === null) return Reflect.getOwnPropertyDescriptor(target, key);
      return { get: () => list.query(index + 1), enumerable: true, configurable: true };
    },
    ownKeys() {
      if (length > QUERY_LIMIT) game.fail({ kind: "listed-every-index" });
      return [...Array.from({ length }, (_, index) => String(index)), "length"];
    },
    set: refuseWrite,
    deleteProperty: refuseWrite,
    defineProperty: refuseWrite,
  });
}

/** A comment, a string, a word, an arrow, or any other one character. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\[\s\S]|(?!\1)[^\\])*\1|[\w$]+|=>|\S/g;

/**
 * The first token of each parameter, from the function's text: its name, unless it is a pattern or a rest.
 */
function parameterNames(code: UserFunction): string[] {
  const names: string[] = [];
  let [depth, expectsName] = [0, false];
  for (const [token] of Function.prototype.toString.call(code).matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    if (depth === 0 && token === "=>") break;
    if (")]}".includes(token) && --depth === 0 && token === ")") break;
    if (expectsName) names.push(token);
    if ("([{".includes(token)) depth++;
    expectsName = depth === 1 && (token === "(" || token === ",");
  }
  return names;
}
