import { playersOf } from "../../catalog.js";
import { DEFAULT_PROBLEM, impliedProblem } from "../../game/problems/rules.js";
import { type Options, refuseReading } from "../../options/options.js";
import { UsageError } from "../../support/messages/errors.js";
import { algorithmNamed, type Declaration } from "../command.js";
import { hasTerminal, showScreens } from "../screens.js";

export const declaration: Declaration = {
  operands: "[algorithm]",
  summary: "be the algorithm yourself, or the adversary",
  example: "sumduel play --as adversary binary-search",
};

const FOR_ALGORITHMS_SEAT = ["vs", "list", "formula", "blind"] as const;
const FOR_ADVERSARYS_SEAT = ["exec", "array", "randomized"] as const;

export function run(options: Options, names: string[]): Promise<number> {
  const replies = options.as === "adversary";
  const option = (replies ? FOR_ALGORITHMS_SEAT : FOR_ADVERSARYS_SEAT).find(
    (name) => options[name] !== undefined,
  );
  if (replies && option) throw new UsageError({ kind: "adversary-in-own-seat", option });
  if (replies) refuseReading(options, { source: "adversary" });
  else if (option || names.length > 0)
    throw new UsageError({ kind: "algorithm-in-own-seat", option: option ?? null });
  // The user may switch from playing to watching, so either seat has an algorithm that accepts these options.
  const algorithm =
    names.length > 0 || options.exec !== undefined
      ? algorithmNamed(names, options)
      : playersOf(impliedProblem(options) ?? DEFAULT_PROBLEM).paper;
  if (!hasTerminal()) throw new UsageError({ kind: "needs-terminal" });
  return showScreens({ screen: replies ? "reply" : "play", choice: { algorithm, options } }, options);
}
