import { Box } from "ink";
import { memo, type ReactNode, useState } from "react";
import { groupOf, inGroups } from "../../scene/built-in-groups.js";
import { counted, oneLine } from "../../support/plain-text.js";
import { clamp, windowAround } from "../../support/text/layout.js";
import { type Style, styled, widthOf } from "../../support/text/line.js";
import { scrolling } from "../bindings.js";
import { useShell } from "../shell.js";
import { Screen } from "./screen.js";
import { BlankRow, Heading, Paragraph, Span, tailOf } from "./text.js";

export interface Option {
  readonly name: string;
  readonly kind: string;
  readonly summary: string;
  /** Shown in full while the option is under the pointer. */
  readonly about: string;
  choose(): void;
}

const ABOUT_ROWS = 4;

interface Props {
  readonly title: string;
  readonly options: readonly Option[];
  readonly current: string;
  onBack(): void;
}

/** A menu of players in groups. Of the built-ins beyond the paper, all but the current one wait behind "more". */
export function Picker({ title, options: given, current, onBack }: Props): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const hidden = given.filter(({ name }) => !showsAll && groupOf(name) === "beyond" && name !== current);
  const more: Option = {
    name: "more…",
    kind: "",
    summary: counted(hidden.length, "other built-in"),
    about: `Shows ${hidden.map(({ name }) => name).join(", ")}.`,
    choose() {
      setShowsAll(true);
      setChosen(
        inGroups(given)
          .flatMap(({ items }) => items)
          .indexOf(hidden[0]!),
      );
    },
  };
  const groups = inGroups(given).map(({ heading, items }) => ({
    heading,
    items: [...items.filter((item) => !hidden.includes(item)), ...(items.includes(hidden[0]!) ? [more] : [])],
  }));
  const options = groups.flatMap(({ items }) => items);
  /** Each line of the menu is a heading, or the index of an option. */
  const lines = groups.flatMap(({ heading, items }) => [
    heading,
    ...items.map((item) => options.indexOf(item)),
  ]);
  const rows = useShell().size.height - 2 - ABOUT_ROWS;
  const [chosen, setChosen] = useState(() =>
    Math.max(
      0,
      options.findIndex(({ name }) => name === current),
    ),
  );
  const names = options.map(({ name }) => tailOf(oneLine(name), 24));
  const keys = [
    {
      keys: ["enter"],
      shown: "Enter",
      does: "choose it",
      brief: "choose",
      run: () => options[chosen]!.choose(),
    },
    ...scrolling((by) => setChosen(clamp(chosen + by, 0, options.length - 1)), rows),
  ];
  const widths = {
    nameWidth: Math.max(...names.map(widthOf)),
    valueWidth: Math.max(...options.map(({ kind }) => widthOf(kind))),
  };
  // The menu scrolls only once the pointer nears its foot, so that the paper's players stay in view.
  const middle = lines.indexOf(chosen) - Math.max(0, (rows >> 1) - 2);
  return (
    <Screen keys={keys} onBack={onBack}>
      <Heading title={title} remark={`${chosen + 1} of ${options.length}`} />
      {windowAround(middle, lines.length, rows)
        .map((shown) => lines[shown]!)
        .map((at) =>
          typeof at === "string" ? (
            <Paragraph key={at} text={styled("strong", at)} rows={1} />
          ) : (
            <MenuRow
              key={options[at]!.name}
              {...widths}
              chosen={at === chosen}
              name={names[at]!}
              value={options[at]!.kind}
              valueLook="faint"
              remark={options[at]!.summary}
            />
          ),
        )}
      <BlankRow />
      <Paragraph text={options[chosen]!.about} rows={ABOUT_ROWS} />
    </Screen>
  );
}

interface RowProps {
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
  }: RowProps): ReactNode => (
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
