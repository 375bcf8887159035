import { type ReactNode, useMemo } from "react";
import { plainText } from "../../support/plain-text.js";
import { wrap } from "../../support/text/layout.js";
import type { Line } from "../../support/text/line.js";
import { Screen, usePage } from "./screen.js";
import { useWidth } from "./text.js";

/** Text that is safe to show, whoever wrote it, broken to a width. */
export const textLines = (text: string, width: number): Line[] =>
  plainText(text)
    .replaceAll("\t", "    ")
    .trimEnd()
    .split("\n")
    .flatMap((row) => wrap(row, width));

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
