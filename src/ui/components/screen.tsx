import { type ReactNode, useState } from "react";
import { withCommas } from "../../support/plain-text.js";
import { clamp, rule } from "../../support/text/layout.js";
import { BLANK, type Line } from "../../support/text/line.js";
import { type Binding, keyName, scrolling } from "../bindings.js";
import { define, type Entry, TERMS } from "../glossary.js";
import { useShell } from "../shell.js";
import { Heading, Rows } from "./text.js";
import { WithKeys, type WithKeysProps } from "./with-keys.js";

/** A frame, or the list of its keys while the user asks for that. */
export function Screen(props: WithKeysProps): ReactNode {
  return useShell().helping ? <Help of={props.keys} /> : <WithKeys {...props} />;
}

function Help({ of }: { of: readonly Binding[] }): ReactNode {
  const { size, setHelping } = useShell();
  const entries: Entry[] = [
    ...of.map((binding): Entry => [keyName(binding), binding.does]),
    ["Esc", "go back"],
    ["Ctrl-Z", "suspend; fg brings it back"],
    ["q Ctrl-C", "quit"],
  ];
  const terms = [BLANK, rule("Terms", "", size.width), ...define(TERMS, size.width)];
  const { page, keys } = usePage("Keys", [...define(entries, size.width), ...terms]);
  return (
    <WithKeys keys={keys} onBack={() => setHelping(false)}>
      {page}
    </WithKeys>
  );
}

/** Lines to scroll through under a title: the page on show, and the keys that move it. */
export function usePage(title: string, lines: readonly Line[]): { page: ReactNode; keys: Binding[] } {
  const rows = useShell().size.height - 1;
  const last = Math.max(0, lines.length - rows);
  const [wanted, setTop] = useState(0);
  const top = Math.min(wanted, last);
  const place = `lines ${withCommas(top + 1)}–${withCommas(top + rows)} of ${withCommas(lines.length)}`;
  return {
    page: (
      <>
        <Heading title={title} remark={last === 0 ? "" : place} />
        <Rows lines={lines.slice(top, top + rows)} />
      </>
    ),
    keys: last === 0 ? [] : scrolling((by) => setTop(clamp(top + by, 0, last)), rows),
  };
}
