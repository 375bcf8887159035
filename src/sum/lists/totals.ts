// A total is a valid number and may even be in order, so only its label shows that it is no entry.

/** The word for a total in the languages that `wc` speaks most. It is the name of that command's last line. */
const WORD = "total|totale|totaal|totalt|insgesamt|итого|合計|总计";
export const TOTAL = new RegExp(`^(${WORD})$`, "i");

/** Matches the label of a summary row, such as "Total", "UK subtotal" or "Mean", even in Markdown's bold. */
export const SUMMARY = new RegExp(
  `^[*_]*((grand[ _-]?|sub[ _-]?)?totals?(\\b|_)|(${WORD}|sum|sum of .{1,40}|(zwischen|gesamt)?summe|gesamt|mean|average|(.{1,40}[ _(-])?(sub)?totals?\\)?)[:*_]*$)`,
  "i",
);

/** The first of the labelled rows. If every entry's row says "Total", that is a category and not a summary. */
export const firstSummary = <Row>(labelled: readonly Row[], entries: number): Row | undefined =>
  labelled.length > 1 && labelled.length === entries ? undefined : labelled[0];
