import type { UserFunction } from "../job.js";

/** A comment, a string, a word, an arrow, or any other one character. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\[\s\S]|(?!\1)[^\\])*\1|[\w$]+|=>|\S/g;

/**
 * The first token of each parameter, from the function's text: its name, unless it is a pattern or a rest.
 */
export function parameterNames(run: UserFunction): string[] {
  const names: string[] = [];
  let [depth, expectsName] = [0, false];
  for (const [token] of Function.prototype.toString.call(run).matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    if (depth === 0 && token === "=>") break;
    if (")]}".includes(token) && --depth === 0 && token === ")") break;
    if (expectsName) names.push(token);
    if ("([{".includes(token)) depth++;
    expectsName = depth === 1 && (token === "(" || token === ",");
  }
  return names;
}
