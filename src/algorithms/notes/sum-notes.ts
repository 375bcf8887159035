// The notes of the paper's sum: each new threshold, each region as a bar, and the cut-off.

import type { Bar, BuiltInNote, BuiltInParameters, ExactList } from "../../game/algorithm.js";
import { byPosition, heaviestList, lightestList } from "../../game/envelope.js";
import type { Picture } from "../../game/picture.js";
import { sumOf } from "../../game/stretches.js";
import { Exact } from "../../support/exact/exact.js";
import { digitsToTellApart, showAbout, showEntry } from "../../support/exact/show.js";
import type { RankTest } from "../square-up.js";
import { SUM_LINES } from "./listings.js";
import { SearchNotes } from "./search-notes.js";
import { brief, RememberedList } from "./words.js";

/** Follows `fu` or `fu-printed`, which calls each method as it reaches that part of its listing. */
export class SumNotes {
  /** The algorithm reads through this list. */
  readonly list: RememberedList;
  private readonly bars: Bar[] = [];
  private fixed: { δ: Exact; cutoff: Exact } | undefined;
  private end: bigint;
  private s = Exact.ZERO;
  private b: Exact | undefined;
  private search: SearchNotes | undefined;
  /** The first region that was more than 1 + δ times as long as the replies justify. */
  private tooLong: { region: number; size: bigint; known: bigint } | undefined;

  constructor(
    list: ExactList,
    private readonly parameters: BuiltInParameters,
  ) {
    this.list = new RememberedList(list);
    this.end = list.n;
    this.say(SUM_LINES.start, () => ({
      text: `Read the largest entry, ${this.entry}. It sets the first threshold, and the cut-off below which entries are dropped.`,
      picture: this.picture("▲ end"),
    }));
  }

  allZero(): void {
    this.say(SUM_LINES.start, () => ({
      text: "The largest entry is not above 0, so every entry is taken to be 0, and so is the sum.",
    }));
  }

  setUp(δ: Exact, cutoff: Exact): void {
    this.fixed = { δ, cutoff };
    this.say(SUM_LINES.cutoff, () => ({
      text: `${this.list.quote(this.end)}, so entries below the cut-off ${brief(cutoff)} are too small to matter.`,
    }));
  }

  /** The loop is about to test X[end]. */
  nextTop(): void {
    if (this.list.valueAt(this.end) !== undefined) return;
    this.say(SUM_LINES.test, () => ({
      text: `A new threshold: read ${this.entry}, the largest entry not yet counted. It starts region ${this.bars.length + 1}, unless it is below the cut-off.`,
      picture: this.picture("▲ end"),
    }));
  }

  /** Begins a region with the threshold b, and gives the test for its search. */
  threshold(b: Exact): RankTest {
    const { list, end } = this;
    this.b = b;
    this.say(SUM_LINES.threshold, () => ({
      text:
        this.bars.length === 0
          ? `Region 1 will be the entries that reach (are at least) its threshold, b = ${brief(list.valueAt(end)!)} / (1 + δ) = ${brief(b)}.`
          : `Region ${this.bars.length + 1} ends at ${list.quote(end)}, so its threshold is b = ${brief(list.valueAt(end)!)} / (1 + δ) = ${brief(b)}.`,
    }));
    this.search = new SearchNotes(list, end, b, (move, note) => {
      // Rank 1 is X[end], which always reaches b.
      if (move !== "top") this.say(SUM_LINES[move], note);
    });
    return this.search.reaches;
  }

  add(size: bigint): void {
    const [height, search, region] = [this.b!, this.search!, this.bars.length + 1];
    const isTooLong = this.fixed!.δ.add(1n).mul(search.lo).lt(size);
    if (isTooLong) this.tooLong ??= { region, size, known: search.lo };
    this.bars.push({ from: this.end - size + 1n, to: this.end, height, label: `region ${region}` });
    this.s = this.s.add(height.mul(size));
    this.end -= size;
    this.say(SUM_LINES.add, () => ({
      text: `${size === search.lo || isTooLong ? "Region" : "That is within a factor 1 + δ, so region"} ${region} gets size ${brief(size)}, with each entry counted as ${brief(height)}. That adds ${brief(size)} × ${brief(height)} = ${brief(height.mul(size))} to s.`,
      values: { size },
    }));
  }

  answer(): void {
    const { bars, end, s } = this;
    this.say(SUM_LINES.answer, () => {
      const regions = bars.length === 1 ? "The one region comes" : `The ${brief(bars.length)} regions add up`;
      const why =
        end < 1n
          ? "No entries remain."
          : `The cut-off drops ${this.list.quote(end)}${end > 1n ? " and all before it" : ""}.`;
      return { text: `${why} ${regions} to the answer, ${showAbout(s)}.`, ...this.slip() };
    });
  }

  /** If the answer is wrong for a list that fits the replies, the line to blame. Only `fu-printed` has one. */
  private slip(): BuiltInNote | undefined {
    const { list, end, s, tooLong } = this;
    const { d, min = Exact.ZERO } = this.parameters.exact;
    const sorted = byPosition(list.reads);
    const most = sumOf(lightestList(list.n, sorted, min)).mul(d);
    const fewest = sumOf(heaviestList(list.n, sorted, Exact.ZERO)).div(d);
    const blame = (line: number, cause: string, limit: Exact): BuiltInNote => {
      const digits = digitsToTellApart([s, limit]);
      const miss = `should be at ${s.gt(limit) ? "most" : "least"} ${showAbout(limit, digits)}`;
      return { line, goesWrong: true, text: `${cause} The answer, ${showAbout(s, digits)}, ${miss}.` };
    };
    if (s.gt(most) && tooLong) {
      const { region, size, known } = tooLong;
      const cause = `Region ${region} took ${brief(size)} entries, with only ${brief(known)} known to reach b.`;
      return blame(SUM_LINES.narrow, cause, most);
    }
    if (s.ge(fewest)) return undefined;
    return list.valueAt(end)?.ge(this.fixed!.cutoff)
      ? blame(SUM_LINES.test, `This test drops ${list.quote(end)}, which is not below the cut-off.`, fewest)
      : blame(SUM_LINES.delta, "This δ is too large: rounding down and the cut-off lose too much.", fewest);
  }

  private get entry(): string {
    return showEntry(this.end, this.list.n);
  }

  /** The picture between two searches, when there is no bracket. */
  private picture(pointer?: string): Picture {
    const { end, list } = this;
    const spans =
      end < list.n ? [{ from: end + 1n, to: list.n, look: "read" as const, label: "counted" }] : [];
    const marks = pointer === undefined ? [] : [{ at: end, label: pointer }];
    return {
      caption: `Entries not yet counted: ${brief(end > 0n ? end : 0n)}`,
      rows: [
        { label: "search", spans },
        { label: "", marks },
      ],
    };
  }

  private say(line: number, make: () => BuiltInNote): void {
    this.parameters.note(() => {
      const { fixed, end, s, b, bars } = this;
      const note = make();
      const values = fixed ? { ...fixed, end, s, ...(b && { b }), ...note.values } : {};
      return { line, picture: this.picture(), bars, ...note, values };
    });
  }
}
