import { Box } from "ink";
import { memo, type ReactNode } from "react";
import type { Style } from "../../text/line.js";
import { Span } from "./text.js";

interface Props {
  readonly chosen: boolean;
  /** The key that opens it. */
  readonly letter?: string;
  readonly name: string;
  readonly nameWidth: number;
  readonly value?: string;
  readonly valueWidth?: number;
  readonly valueLook?: Style;
  readonly remark: string;
}

export const MenuRow = memo(
  ({
    chosen,
    letter,
    name,
    nameWidth,
    value,
    valueWidth,
    valueLook = "strong",
    remark,
  }: Props): ReactNode => (
    <Box flexShrink={0} height={1} columnGap={2}>
      <Box flexShrink={0} width={2 + (letter ? 3 : 0) + nameWidth}>
        <Span look={chosen ? "latest" : "plain"}>
          {chosen ? "» " : "  "}
          {letter && <Span look="key">{`${letter}  `}</Span>}
          {name}
        </Span>
      </Box>
      {value !== undefined && (
        <Box flexShrink={0} width={valueWidth}>
          <Span look={valueLook}>{value}</Span>
        </Box>
      )}
      <Span look={valueLook === "faint" ? "plain" : "faint"}>{remark}</Span>
    </Box>
  ),
);
