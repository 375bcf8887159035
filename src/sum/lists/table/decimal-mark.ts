// Works out a column's decimal mark, which decides whether 1,234 means 1234 or 1.234.

import type { Decimal, Delimiter } from "../../../options/values.js";
import { UsageError } from "../../../support/messages/errors.js";
import type { ListPlace } from "../../../support/messages/file-notes.js";
import { markShownBy, readNumeral } from "../numerals.js";

export interface MarkClues {
  readonly cells: readonly string[];
  /** Cells from the other columns. */
  readonly others: readonly string[];
  readonly delimiter: Delimiter;
  /** Whether the cells are promised to be in order. */
  readonly sorted: boolean;
  placeOf(at: number): ListPlace;
}

/** If either mark would make sense, `example` is a cell with which a note shows the user the choice made. */
export function findDecimal(clues: MarkClues): { decimal: Decimal; example?: string } {
  const { cells, others, delimiter, sorted } = clues;
  const withComma = cells.find((cell) => cell.includes(","));
  let ambiguous = -1;
  for (const [at, cell] of cells.entries()) {
    const shown = markShownBy(cell);
    if (shown === "point" || shown === "comma")
      return { decimal: shown, example: withComma ?? (shown === "comma" ? cell : undefined) };
    if (shown === "either" && ambiguous < 0) ambiguous = at;
  }
  if (ambiguous < 0) return { decimal: "point" };

  const example = cells[ambiguous]!;
  const elsewhere = new Set(others.map(markShownBy));
  if (elsewhere.has("point") !== elsewhere.has("comma")) {
    if (elsewhere.has("point")) return { decimal: "point", example: withComma };
    // Other columns may use decimal commas while a program wrote this one with points. So they count only if this
    // column has commas too.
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
    place: clues.placeOf(ambiguous),
    cell: example,
    point: String(readNumeral(example, "point")),
    comma: String(readNumeral(example, "comma")),
  });
}

function rises(cells: readonly string[], decimal: Decimal): boolean {
  const values = cells.flatMap((cell) => readNumeral(cell, decimal) ?? []);
  return values.every((value, at) => at === 0 || values[at - 1]!.le(value));
}
