// The kinds of adversary: a built-in, a function, a JavaScript module, and a fixed list.
import { adversaryEntry } from "../../catalog.js";
import {
  type ActiveAdversary,
  activate,
  activateBuiltIn,
  activateList,
} from "../../game/active-adversary.js";
import type { Adversary } from "../../game/adversary.js";
import { thrownBy } from "../../game/breakdown.js";
import { wholeValue } from "../../game/problems/rules.js";
import { affordableReads, checkList, openList, truthOf } from "../../sum/lists/list-data.js";
import { UsageError } from "../../support/messages/errors.js";
import { type AdversaryCode, Turn } from "../job.js";
import { withMathRandom } from "../seeded-random.js";
import type { AdversaryKind, KindTable } from "./kind.js";

const STRATEGY = {
  bundles: null,
  builtIn: null,
  hasStrategy: true,
  fixesLength: false,
  stretches: null,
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

  whole({ inner }) {
    const kind = adversaryKind(inner);
    return {
      ...kind,
      async start(settings, monitor, random) {
        const adversary = await kind.start(settings, monitor, random);
        const reply: ActiveAdversary["reply"] = (state, position) => {
          const [value, next] = adversary.reply(state, position);
          return [wholeValue(settings, value), next];
        };
        return { ...adversary, reply };
      },
    };
  },

  list: ({ list }) => ({
    runsIn: "either",
    bundles: null,
    builtIn: null,
    hasStrategy: false,
    fixesLength: list.kind !== "formula",
    // A list from a file reaches the host in its packed form alone, without its stretches.
    stretches: (list.kind === "stretches" && list.stretches) || null,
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

/** The same adversary, replying with whole numbers. A fixed list is left as it is, since its maker rounds it. */
export const withWholeReplies = (code: AdversaryCode): AdversaryCode =>
  adversaryKind(code).hasStrategy ? { kind: "whole", inner: code } : code;
