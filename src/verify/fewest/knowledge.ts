// The verdict depends only on what a transcript reveals about the list, and not on the order of its queries. So
// transcripts that reveal the same are given one Knowledge object, which is judged once.

import { breachAmong } from "../../game/breach.js";
import { bottomOf, envelopeOf, maxWeight } from "../../game/problems/rules.js";
import { isForced } from "../../game/referee.js";
import type { Settings } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import { type Reply, remembered } from "./state-graph.js";

export interface Knowledge {
  readonly id: number;
  /** By position. */
  readonly steps: readonly Reply[];
  readonly outcome: "forced" | "won" | "breach";
}

export interface Forgetting {
  /**
   * Whether to drop a reply that its neighbours imply, such as one between two equal values. If false, every
   * reply is kept.
   */
  readonly implied: boolean;
  /**
   * A value that no reply is assumed to exceed. Once it has been seen, the same value further right adds
   * nothing and can be dropped.
   */
  readonly ceiling: Exact | null;
}

const BREACH: Knowledge = { id: -1, steps: [], outcome: "breach" };

export class KnowledgeTable {
  readonly nothing: Knowledge;
  /** How many steps it holds in all. */
  size = 0;
  private readonly all = new Map<string, Knowledge>();
  private readonly bottom: Exact | null;
  private readonly capped: boolean;

  constructor(
    private readonly settings: Settings,
    private readonly forgetting: Forgetting,
  ) {
    this.bottom = bottomOf(settings);
    this.capped = maxWeight(settings) !== null;
    this.nothing = this.interned([]);
  }

  after(known: Knowledge, step: Reply): Knowledge {
    const { steps } = known;
    let at = 0;
    while (at < steps.length && steps[at]!.index < step.index) at++;
    if (steps[at]?.index === step.index) return steps[at] === step ? known : BREACH;
    if (!this.forgetting.implied) return this.interned(steps.toSpliced(at, 0, step));
    if (this.isImplied(steps[at - 1], step, steps[at])) return known;
    const all = steps.toSpliced(at, 0, step);
    return this.interned(all.filter((kept, place) => !this.isImplied(all[place - 1], kept, all[place + 1])));
  }

  private isImplied(
    left: Reply | undefined,
    { level, value, index }: Reply,
    right: Reply | undefined,
  ): boolean {
    if (left ? left.level !== level : !this.bottom?.eq(value)) return false;
    if (right) return right.level === level;
    // The ceiling is only the search's assumption. To the referee a sum is unbounded until X[n] is read, so
    // that reply is kept unless the entries have a known maximum.
    return this.forgetting.ceiling?.eq(value) === true && (this.capped || index < this.settings.n);
  }

  private interned(steps: readonly Reply[]): Knowledge {
    return remembered(this.all, steps.map(({ id }) => id).join(), () => {
      const { settings } = this;
      this.size += steps.length;
      if (breachAmong(settings, steps) !== null) return BREACH;
      const outcome = isForced(settings, envelopeOf(settings, steps)) ? "forced" : "won";
      return { id: this.all.size, steps, outcome };
    });
  }
}
