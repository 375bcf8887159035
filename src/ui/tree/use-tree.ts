// The game tree at one point of a duel. It is searched in a host of its own, so that no key waits for it.
import { useEffect, useRef, useState } from "react";
import { Breakdown } from "../../game/breakdown.js";
import type { Transcript } from "../../game/types.js";
import { Runner, RunnerClosed } from "../../players/runner.js";
import { UsageError } from "../../support/messages/errors.js";
import { oneLine, withCommas } from "../../support/plain-text.js";
import { Inspector } from "../../verify/confirm.js";
import {
  type Departure,
  departureTask,
  fewestTask,
  pointTask,
  type Searched,
} from "../../verify/fewest/fewest.js";
import type { Move } from "../../verify/fewest/search.js";
import { positionsOf } from "../../verify/runs.js";
import { newSearchName, type Tested } from "../../verify/settings.js";
import { useShell } from "../shell.js";

export interface TreeFacts {
  /** The best run from the start. */
  readonly root?: Searched;
  /** The best run from here, and each next read. */
  readonly here?: { readonly best: Searched; readonly moves: readonly Move[] };
  /** Null if the whole run keeps to best play, as far as the search can tell. */
  readonly departure?: Departure | null;
  /** Why the tree cannot be searched. */
  readonly failure?: string;
}

/** A longer run has left best play long before, and sending it would delay the keys. */
export const MOST_READS = 1000;

/** Up to this n a point takes milliseconds, so searching one in advance never holds up the one that is wanted. */
const LOOKS_AHEAD_UP_TO = 100n;

interface Wish {
  readonly reads: readonly bigint[];
  readonly run: readonly bigint[];
  /** The read that the user is likely to make next. */
  readonly next: bigint | undefined;
}

class TreeSearch {
  readonly points = new Map<string, NonNullable<TreeFacts["here"]>>();
  readonly departures = new Map<string, Departure | null>();
  root?: Searched;
  failure?: string;
  private readonly inspector: Inspector;
  private readonly name = newSearchName();
  private wanted: Wish | null = null;
  private isBusy = false;

  constructor(
    readonly meeting: Tested,
    private readonly onNews: () => void,
    private readonly onBug: (error: unknown) => void,
  ) {
    const settings = { ...meeting.settings, budget: undefined };
    this.inspector = new Inspector(new Runner({ isolateAll: true }), { ...meeting, settings });
  }

  /** Only the latest wish counts, so points that the user has already left are never searched. */
  want(wish: Wish): void {
    this.wanted = wish;
    if (!this.isBusy) void this.work();
  }

  close(): void {
    this.inspector.runner.close();
  }

  private async work(): Promise<void> {
    this.isBusy = true;
    try {
      while (this.failure === undefined) {
        if (await this.learnMore()) this.onNews();
        else if (!(await this.lookAhead())) break;
      }
    } catch (error) {
      if (error instanceof Breakdown || error instanceof UsageError)
        this.failure = oneLine(error.message, 400);
      else if (!(error instanceof RunnerClosed)) this.onBug(error);
      this.onNews();
    }
    this.isBusy = false;
  }

  /** Gives false if nothing that is wanted is still unknown. */
  private async learnMore(): Promise<boolean> {
    const { inspector, name } = this;
    const { reads, run } = this.wanted!;
    if (!this.root) this.root = await inspector.inspect(fewestTask, { name, reads: [] });
    else if (!this.points.has(reads.join()))
      this.points.set(reads.join(), await inspector.inspect(pointTask, { name, reads }));
    else if (this.departures.has(run.join())) return false;
    else this.departures.set(run.join(), await inspector.inspect(departureTask, { name, reads: run }));
    return true;
  }

  /** Searches the point after the next read, so that the step there is drawn at once. Gives false if there is none. */
  private async lookAhead(): Promise<boolean> {
    const wish = this.wanted!;
    const { reads, next } = wish;
    if (next === undefined || reads.includes(next) || this.meeting.settings.n > LOOKS_AHEAD_UP_TO)
      return false;
    const ahead = [...reads, next];
    if (this.points.has(ahead.join())) return false;
    this.points.set(ahead.join(), await this.inspector.inspect(pointTask, { name: this.name, reads: ahead }));
    // The user may have made that very step meanwhile.
    if (this.wanted !== wish) this.onNews();
    return true;
  }
}

/** The tree after the first k queries of `run`. Nothing is searched until it is first `shown`. */
export function useTree(
  meeting: Tested | undefined,
  run: Transcript,
  k: number,
  shown: boolean,
  next: bigint | undefined = run[k]?.index,
): TreeFacts {
  const { session } = useShell();
  const search = useRef<TreeSearch | null>(null);
  const [, redraw] = useState({});
  useEffect(
    () => () => {
      search.current?.close();
      search.current = null;
    },
    [meeting],
  );
  const positions = shown ? positionsOf(run.slice(0, MOST_READS)) : [];
  const [runKey, key] = [positions.join(), positions.slice(0, k).join()];
  useEffect(() => {
    if (!meeting || !shown) return;
    search.current ??= new TreeSearch(meeting, () => redraw({}), session.fail);
    search.current.want({ reads: positions.slice(0, k), run: positions, next });
  }, [meeting, shown, runKey, key, next, session]);
  if (!search.current || search.current.meeting !== meeting) return {};
  const { root, points, departures, failure } = search.current;
  if (k > MOST_READS)
    return {
      root,
      departure: departures.get(runKey),
      failure: `The tree covers only the first ${withCommas(MOST_READS)} queries.`,
    };
  return { root, here: points.get(key), departure: departures.get(runKey), failure };
}
