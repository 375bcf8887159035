// Why `verify` cannot test what it was asked to.
import { entry, type Numeral, says, type WordTable } from "../wording.js";

export const VERIFY_REFUSALS = {
  "tree-needs-adversary": (_: object, { option }) =>
    says(`${option("tree")} is the game against one adversary`, "Name it first, such as region"),
  "distribution-has-no-tree": ({ adversary }: { adversary: string }, { path }) =>
    says(
      `${path(adversary)} draws its list at random, so a read has no one reply and there is no game tree`,
      "Name an adversary such as blocks or region",
    ),
  "read-twice": ({ index, n }: { index: Numeral; n: Numeral }, { option }) =>
    says(
      `${option("tree")} lists ${entry(index, n)} twice`,
      "A second read shows nothing new, so list it once",
    ),
  "paper-takes-nothing": ({ given }: { given: string | null }, { option }) =>
    says(
      `${option("paper")} chooses its own players and settings`,
      `Drop ${given === null ? "the adversary" : option(given)}, or drop ${option("paper")}`,
    ),
} satisfies WordTable;
