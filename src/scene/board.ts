// A short list as a board: every position, what has been read, and the lists as actual numbers.

import type { PictureRow } from "../game/picture.js";
import type { Exact } from "../support/exact/exact.js";
import { greatest, least } from "../support/exact/integer.js";
import { showMarkedWithin } from "../support/exact/show.js";
import { valuesAt } from "./layers.js";
import type { Scene } from "./scene.js";
import { listsAt, namesOf, type ShownLists, type Still, totalWords } from "./step.js";

export const fitsBoard = (n: bigint): boolean => n <= 40n;

export interface Cell {
  readonly position: bigint;
  /** The reply, if it has been read. */
  readonly read: string | null;
  readonly latest: boolean;
  /** The entry at this position in each of the lists shown, as text. */
  readonly values: readonly string[];
  readonly differs: boolean;
  /** The most characters that this cell needs at any step, so that the columns do not shift. */
  readonly width: number;
}

export interface Board {
  readonly cells: readonly Cell[];
  readonly names: readonly string[];
  readonly totals: readonly string[];
  readonly totalWidth: number;
}

/**
 * Builds the board for one step, or returns null if the list is too long for a board. Numbers are rounded to
 * fit in `room` characters.
 */
export function boardOf(scene: Scene, { k, latest, lists }: Still, room: number): Board | null {
  const { timeline, settings } = scene;
  if (!fitsBoard(settings.n)) return null;
  const widest = widestOf(scene, room);
  const cells = entriesOf(scene, lists).map((entries, at): Cell => {
    const position = BigInt(at + 1);
    const number = timeline.numberOf(position) ?? Number.POSITIVE_INFINITY;
    const values = entries.map((entry) => cellText(entry, room));
    return {
      position,
      read: number <= k ? values[0]! : null,
      latest: latest && number === k,
      values,
      differs: !entries[0]!.eq(entries.at(-1)!),
      width: Math.max(widest.cells[at]!, ...values.map(({ length }) => length)),
    };
  });
  const totals = totalWords(settings, lists);
  return {
    cells,
    totals,
    names: namesOf(lists, true),
    totalWidth: Math.max(widest.total, ...totals.map(({ length }) => length)),
  };
}

function cellText(entry: Exact, room: number): string {
  const whole = entry.isWhole() ? String(entry) : null;
  return whole !== null && whole.length <= room ? whole : showMarkedWithin(entry, room);
}

const entriesOf = ({ settings }: Scene, { layers }: ShownLists): Exact[][] =>
  Array.from({ length: Number(settings.n) }, (_, at) => {
    const position = BigInt(at + 1);
    return valuesAt(layers.sliceAt(position), position) as Exact[];
  });

interface Widest {
  readonly cells: number[];
  total: number;
}

const known = new WeakMap<Scene, Map<number, Widest>>();

function widestOf(scene: Scene, room: number): Widest {
  const byRoom = known.get(scene) ?? new Map<number, Widest>();
  known.set(scene, byRoom);
  if (byRoom.has(room)) return byRoom.get(room)!;
  const widest: Widest = { cells: [], total: 0 };
  for (let k = 0; k <= scene.timeline.length; k++) {
    const lists = listsAt(scene, k);
    widest.total = Math.max(widest.total, ...totalWords(scene.settings, lists).map(({ length }) => length));
    for (const [at, entries] of entriesOf(scene, lists).entries())
      widest.cells[at] = Math.max(
        widest.cells[at] ?? 2,
        ...entries.map((entry) => cellText(entry, room).length),
      );
  }
  byRoom.set(room, widest);
  return widest;
}

/**
 * Wraps the cells into as few bands (rows of cells) as fit in `room`, all of about equal width. The last band
 * leaves a width of `tail` free for the totals.
 */
export function bandsOf(
  cells: readonly Cell[],
  widthOf: (cell: Cell) => number,
  room: number,
  tail: number,
): Cell[][] {
  const wrapped = (limit: number): Cell[][] => {
    const bands: Cell[][] = [[]];
    let used = 0;
    for (const cell of cells) {
      const needed = widthOf(cell) + (cell === cells.at(-1) ? tail : 0);
      if (used > 0 && used + needed > limit) {
        bands.push([]);
        used = 0;
      }
      bands.at(-1)!.push(cell);
      used += needed;
    }
    return bands;
  };
  const { length } = wrapped(room);
  let limit = Math.ceil((cells.reduce((sum, cell) => sum + widthOf(cell), 0) + tail) / length);
  while (limit < room && wrapped(limit).length > length) limit++;
  return wrapped(Math.min(limit, room));
}

/** The part of a picture's row that lies over these cells. */
export function partOver({ label, spans = [], marks = [] }: PictureRow, cells: readonly Cell[]): PictureRow {
  const [first, last] = [cells[0]!.position, cells.at(-1)!.position];
  return {
    label,
    spans: spans.map((span) => ({
      ...span,
      label: span.look === "block" && span.label && span.from < first ? `${span.label}, cont.` : span.label,
      from: greatest(first, span.from),
      to: least(last, span.to),
    })),
    marks: marks.filter(({ at }) => first <= at && at <= last),
  };
}
