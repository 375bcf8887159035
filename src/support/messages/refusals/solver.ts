// Refusals of `perfect` and `optimal`, the two built-ins that play from the solver.

import { type Numeral, number, says, size, type WordTable } from "../wording.js";

export const SOLVER_REFUSALS = {
  "past-solver": ({ player, n, epsilon }: { player: string; n: Numeral; epsilon: Numeral }, { option }) =>
    says(
      `${player} needs the game solved exactly, and at n = ${size(n)} and ε = ${number(epsilon, 12)} that is past the solver's reach`,
      `Use a smaller ${option("n")}, such as 16`,
      "At any n, the adversary polygon and the algorithm two-pass come close to best play",
    ),
  "solver-takes-no-promise": ({ player }: { player: string }, { option }) =>
    says(`${player} needs the game solved exactly, and the solver takes no promise about the list`, [
      `Drop ${option("ratio")}, ${option("min")} and ${option("max")}`,
      "use the adversary polygon and the algorithm two-pass",
    ]),
} satisfies WordTable;
