// Works out a column's decimal mark, which decides whether 1,234 means 1234 or 1.234.

import { UsageError } from "../messages/errors.js";
import type { ListPlace } from "../messages/list-place.js";
import type { Decimal, Delimiter } from "../options/values.js";
import { markShownBy, readNumeral } from "./numerals.js";

export interface MarkClues {
  readonly cells: readonly string[];
  /** Cells from the other columns. */
  readonly others: readonly string[];
  readonly delimiter: Delimiter;
  /** Whether the cells are promised to be in order. */
  readonly sorted: boolean;
  placeOf(at: number): ListPlace;
}

/** Where the other mark is plausible too, `example` is a cell to show the user how it was read. */
export function findDecimal(clues: MarkClues): { decimal: Decimal; example?: string } {
  const { cells, others, delimiter, sorted } = clues;
  const withComma = cells.find((cell) => cell.includes(","));
  let doubtful = -1;
  for (const [at, cell] of cells.entries()) {
    const shown = markShownBy(cell);
    if (shown === "point" || shown === "comma")
      return { decimal: shown, example: withComma ?? (shown === "comma" ? cell : undefined) };
    if (shown === "either" && doubtful < 0) doubtful = at;
  }
  if (doubtful < 0) return { decimal: "point" };

  const example = cells[doubtful]!;
  const elsewhere = new Set(others.map(markShownBy));
  if (elsewhere.has("point") !== elsewhere.has("comma")) {
    if (elsewhere.has("point")) return { decimal: "point", example: withComma };
    // Decimal commas in other columns settle it only if this column has commas too, because a program may
    // have written this one with decimal points.
    if (withComma) return { decimal: "comma", example };
  }
  if (!withComma && delimiter !== "semicolon" && !elsewhere.has("comma"))
    return { decimal: "point", example };
  const fitting = (["point", "comma"] as const).filter((decimal) => sorted && rises(cells, decimal));
  if (fitting.length === 1) return { decimal: fitting[0]!, example };
  // Spreadsheets separate columns with semicolons if the decimal mark is a comma, and otherwise with commas.
  if (withComma && delimiter === "semicolon") return { decimal: "comma", example };
  if (withComma && delimiter === "comma") return { decimal: "point", example };
  throw new UsageError({
    kind: "ambiguous-decimal",
    place: clues.placeOf(doubtful),
    cell: example,
    point: String(readNumeral(example, "point")),
    comma: String(readNumeral(example, "comma")),
  });
}

function rises(cells: readonly string[], decimal: Decimal): boolean {
  const values = cells.flatMap((cell) => readNumeral(cell, decimal) ?? []);
  return values.every((value, at) => at === 0 || values[at - 1]!.le(value));
}
