// The kinds of adversary: a built-in, a function, a JavaScript module, and a fixed list.
import { adversaryEntry } from "../../catalog.js";
import { activate, activateBuiltIn, activateList } from "../../game/active-adversary.js";
import type { Adversary } from "../../game/adversary.js";
import { thrownBy } from "../../game/breakdown.js";
import { checkList } from "../../lists/check-list.js";
import { affordableReads, openList, truthOf } from "../../lists/list-data.js";
import { UsageError } from "../../messages/errors.js";
import { type AdversaryCode, Turn } from "../job.js";
import { withMathRandom } from "../seeded-random.js";
import type { AdversaryKind, KindTable } from "./kind.js";

const STRATEGY = {
  bundles: null,
  builtIn: null,
  hasStrategy: true,
  fixesLength: false,
  runs: null,
  hasNegativeEntry: (): boolean => false,
  checkFits: (): void => {},
  truth: (): null => null,
  affordableReads: (): number => Number.POSITIVE_INFINITY,
  refuseIfInput: (): void => {},
} as const;

/** `load` may run the top level of the user's module, so its time is charged to the adversary. */
const startUsers =
  (load: () => Promise<Adversary>): AdversaryKind["start"] =>
  async (settings, monitor, random) => {
    const before = monitor.hand(Turn.adversary);
    try {
      return await withMathRandom(random, async () => activate(await load(), settings));
    } catch (error) {
      throw error instanceof UsageError ? error : thrownBy("adversary", error);
    } finally {
      monitor.hand(before);
    }
  };

const KINDS: KindTable<AdversaryCode, AdversaryKind> = {
  "built-in": ({ name }) => ({
    ...STRATEGY,
    runsIn: "either",
    builtIn: name,
    start: async (settings) => activateBuiltIn(adversaryEntry(name).default, settings),
  }),

  function: ({ create }) => ({
    ...STRATEGY,
    runsIn: "caller",
    bundles: [],
    start: startUsers(async () => create),
  }),

  module: ({ bundle }) => ({
    ...STRATEGY,
    runsIn: "host",
    bundles: [bundle],
    async start(settings, monitor, random) {
      const { evaluate } = await import("../module/evaluate.js");
      return startUsers(async () => (await evaluate(bundle)).main as Adversary)(settings, monitor, random);
    },
  }),

  list: ({ list }) => ({
    runsIn: "either",
    bundles: null,
    builtIn: null,
    hasStrategy: false,
    fixesLength: list.kind !== "formula",
    // A list from a file reaches the host in its packed form alone, without its runs.
    runs: (list.kind === "runs" && list.runs) || null,
    hasNegativeEntry: () => openList(list).read(1n).sign() < 0,
    checkFits: (settings) => checkList(settings, list),
    truth: (settings) => truthOf(settings, list),
    affordableReads: () => affordableReads(list),
    refuseIfInput(fault) {
      throw new UsageError({ kind: "list-at-fault", fault });
    },
    start: async () => activateList(openList(list).read),
  }),
};

export const adversaryKind = (code: AdversaryCode): AdversaryKind => KINDS[code.kind](code as never);
