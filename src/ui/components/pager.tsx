import { type ReactNode, useMemo } from "react";
import { plainText } from "../../support/plain-text.js";
import { hanging, wrap } from "../../support/text/layout.js";
import { type Line, unstyled } from "../../support/text/line.js";
import { Screen, usePage } from "./screen.js";
import { useWidth } from "./text.js";

/** Text that is safe to show, whoever wrote it, broken to a width. */
export const textLines = (text: string, width: number): Line[] =>
  plainText(text)
    .replaceAll("\t", "    ")
    .trimEnd()
    .split("\n")
    .flatMap((row) => wrap(row, width));

/** A report is wrapped for a slightly wider page, so a word that does not fit joins the next row of its paragraph. */
export function reportLines(report: string, width: number): Line[] {
  const rows = plainText(report).trimEnd().split("\n");
  return rows.flatMap((_, at) => {
    const [row, next] = [rows[at]!, rows[at + 1] ?? ""];
    const [first, ...rest] = wrap(row, width);
    if (rest.length === 0 || next === "" || next.startsWith("- "))
      return /^(- | {2}\S)/.test(row) ? hanging(row.slice(0, 2), row.slice(2), width) : [first!, ...rest];
    const indent = next.length - next.trimStart().length;
    rows[at + 1] = `${next.slice(0, indent)}${rest.map(unstyled).join(" ")} ${next.slice(indent)}`;
    return [first!];
  });
}

interface Props {
  readonly title: string;
  readonly content: string | readonly Line[];
  onBack(): void;
}

/** A page of text to scroll through. */
export function Pager({ title, content, onBack }: Props): ReactNode {
  const width = useWidth();
  const lines = useMemo(
    () => (typeof content === "string" ? textLines(content, width) : content),
    [content, width],
  );
  const { page, keys } = usePage(title, lines);
  return (
    <Screen keys={keys} onBack={onBack}>
      {page}
    </Screen>
  );
}
