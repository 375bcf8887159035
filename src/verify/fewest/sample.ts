// What has been read of a fixed list. Between two equal entries a sorted list is known, so only the ends of a stretch
// of equal entries are kept. No other read of that stretch is better: moving a read along it changes U − d²·L at a
// constant rate, so one end or the other is at least as good.

import type { ActiveAdversary } from "../../game/active-adversary.js";
import { breachAmong } from "../../game/breach.js";
import { byPosition } from "../../game/envelope.js";
import { weightOf } from "../../game/problems/rules.js";
import type { Query, Settings, Transcript } from "../../game/types.js";
import { log2Of } from "../../support/exact/exact.js";
import { bitLength, log2, middleOf } from "../../support/exact/integer.js";
import { asking, impurity, judgedRun, positionsOf, preview } from "../runs.js";
import { allPositions, LISTED } from "./search.js";

/** Up to this n the whole list is read, so nothing has to be assumed of it. */
const READ_WHOLE = 10_000n;
/** A round splits every box whose area is within this many halvings of the largest. */
const ROUND_BITS = 1.5;
/** Finding where a stretch ends takes many reads that add nothing to the sample, so those have a limit too. */
const READS_PER_ENTRY = 16;

/** Whether unread entries lie between two neighbours that differ. Such entries could hold any values between. */
export const isBox = (left: Query, right: Query): boolean =>
  right.index - left.index > 1n && !left.value.eq(right.value);

export class Sample {
  /** By position. X[1], X[n − 1] and X[n] are always among them. */
  entries: Query[];
  readonly hasSkipped: boolean;
  private reads = 0;

  constructor(
    private readonly adversary: ActiveAdversary,
    private readonly settings: Settings,
  ) {
    const { n } = settings;
    this.hasSkipped = n > READ_WHOLE;
    this.entries = this.judged(this.hasSkipped ? [1n, n - 1n, n] : allPositions(n));
    if (n > LISTED) this.thin();
  }

  /** Whether the entries in the sample settle all the others. */
  get isComplete(): boolean {
    return this.entries.every((entry, at) => at === 0 || !this.differ(this.entries[at - 1]!, entry));
  }

  /** The entries, with these reads among them. */
  with(reads: Transcript): Query[] {
    return byPosition([...reads, ...this.entries]).filter(
      ({ index }, at, all) => index !== all[at - 1]?.index,
    );
  }

  /** Reads inside the largest boxes, until the sample has about `size` entries or is complete. */
  grow(size: number): void {
    const { n, ratio } = this.settings;
    const most = READS_PER_ENTRY * size + 4 * bitLength(n);
    while (this.entries.length < size && this.reads < most) {
      const areas = this.entries.map((right, at) => {
        const left = this.entries[at - 1];
        if (!left || !this.differ(left, right)) return Number.NEGATIVE_INFINITY;
        return log2Of(right.value.sub(left.value)) + log2(right.index - left.index);
      });
      const largest = areas.reduce((one, other) => Math.max(one, other));
      if (largest === Number.NEGATIVE_INFINITY) break;
      // Under a ratio, the least positive entry limits all the others. So it is found first.
      const edge = ratio ? this.entries.findIndex(({ value }) => value.sign() > 0) : -1;
      const needsEdge = edge > 0 && areas[edge]! > Number.NEGATIVE_INFINITY;
      this.entries = this.entries.flatMap((right, at) =>
        (needsEdge ? at === edge : areas[at]! >= largest - ROUND_BITS)
          ? [this.between(this.entries[at - 1]!, right), right]
          : right,
      );
      this.thin();
    }
    if (breachAmong(this.settings, this.entries)) this.blame(positionsOf(this.entries));
  }

  /** For `region`, all that matters of an entry is which side of the threshold it is on. */
  private differ(left: Query, right: Query): boolean {
    return isBox(left, right) && !this.weighSame(left, right);
  }

  private weighSame(one: Query, other: Query): boolean {
    return weightOf(this.settings, one.value).eq(weightOf(this.settings, other.value));
  }

  private thin(): void {
    this.entries = this.entries.filter(
      (_, at, all) => at === 0 || at >= all.length - 2 || !this.weighSame(all[at - 1]!, all[at + 1]!),
    );
  }

  private between(left: Query, right: Query): Query {
    const end = this.settings.n + 1n;
    const index = end - middleOf(end - right.index, end - left.index);
    this.reads++;
    const value = preview(this.adversary, this.adversary.start, index)?.[0];
    if (!value || value.lt(left.value) || value.gt(right.value)) this.blame([left.index, index, right.index]);
    return { index, value };
  }

  private judged(positions: readonly bigint[]): Query[] {
    return [...judgedRun(this.adversary, this.settings, asking(positions)).queries];
  }

  /** Has the referee name the rule that these positions break. If it finds none, the replies have changed. */
  private blame(positions: readonly bigint[]): never {
    this.judged(positions);
    throw impurity();
  }
}
