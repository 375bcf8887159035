// Styled text, plots and panels, as Ink components.
import { Box, Text, Transform } from "ink";
import { createContext, memo, type ReactNode, useContext } from "react";
import { toHeight, wrap } from "../../support/text/layout.js";
import {
  clip,
  type Line,
  LOOKS,
  line,
  type Style,
  toAnsi,
  type Text as Words,
  widthOf,
} from "../../support/text/line.js";

/** The columns of the pane that a component stands in. */
export const WidthContext = createContext(78);
export const useWidth = (): number => useContext(WidthContext);

const colourOf = (style: Style): string | undefined =>
  LOOKS[style].colour === undefined ? undefined : `ansi256(${LOOKS[style].colour})`;

export function Span({ look = "plain", children }: { look?: Style; children: ReactNode }): ReactNode {
  return (
    <Text color={colourOf(look)} bold={LOOKS[look].bold} wrap="truncate">
      {children}
    </Text>
  );
}

export const spansOf = (words: Words): ReactNode =>
  line(words).map(({ text, style }, at) => (
    <Span key={at} look={style}>
      {text}
    </Span>
  ));

/** Rows that are drawn already, such as a plot's. A transform spares Ink from measuring each one. */
export const Rows = memo(({ lines }: { lines: readonly Line[] }): ReactNode => {
  const width = useWidth();
  if (lines.length === 0) return null;
  const rows = lines.map((row) => toAnsi(clip(row, width)));
  return (
    <Box flexShrink={0} height={rows.length}>
      <Transform transform={(_, at) => rows[at] ?? ""} accessibilityLabel={rows.join("\n")}>
        {rows.map(() => " ").join("\n")}
      </Transform>
    </Box>
  );
});

/** Prose, wrapped as in the reports. With `rows` it takes exactly that many, so that what follows holds still. */
export function Paragraph({ text, rows, more }: { text: Words; rows?: number; more?: string }): ReactNode {
  const width = useWidth();
  const lines = wrap(text, width);
  return <Rows lines={rows === undefined ? lines : toHeight(lines, rows, width, more)} />;
}

const ONE_SIDE = {
  borderStyle: "single",
  borderColor: colourOf("faint"),
  borderTop: false,
  borderBottom: false,
  borderLeft: false,
  borderRight: false,
} as const;

/** A section's title on a rule, with a remark at the far end if there is room for it. */
export function Heading({
  title,
  remark = "",
  look = "strong",
}: {
  title: string;
  remark?: Words;
  look?: Style;
}): ReactNode {
  const fits = widthOf(remark) > 0 && widthOf(title) + widthOf(remark) + 3 <= useWidth();
  return (
    <Box flexShrink={0} height={1} columnGap={1}>
      <Span look={look}>{title}</Span>
      <Box flexGrow={1} {...ONE_SIDE} borderTop />
      {fits && (
        <Span look={typeof remark === "string" ? "faint" : "plain"}>
          {typeof remark === "string" ? remark : spansOf(remark)}
        </Span>
      )}
    </Box>
  );
}

/** A column of a fixed width. */
export function Pane({ width, children }: { width: number; children: ReactNode }): ReactNode {
  return (
    <WidthContext value={width}>
      <Box flexDirection="column" flexShrink={0} width={width}>
        {children}
      </Box>
    </WidthContext>
  );
}

/** The columns that a side panel's border and margins take. */
export const PANEL_MARGIN = 5;

export function SidePanel({
  width,
  height,
  children,
}: {
  width: number;
  height: number;
  children: ReactNode;
}): ReactNode {
  return (
    <Box
      flexShrink={0}
      height={height}
      marginLeft={2}
      paddingLeft={2}
      overflowY="hidden"
      {...ONE_SIDE}
      borderLeft
    >
      <Pane width={width}>{children}</Pane>
    </Box>
  );
}

export const BlankRow = (): ReactNode => <Box flexShrink={0} height={1} />;

/** Where typing goes. Nothing else is underlined, so the display finds it and puts the terminal's cursor there. */
export const Caret = (): ReactNode => <Text underline>_</Text>;

export { tailOf } from "../../support/text/line.js";
