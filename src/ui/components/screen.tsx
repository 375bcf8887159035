import type { ReactNode } from "react";
import { rule } from "../../text/layout.js";
import { BLANK } from "../../text/line.js";
import { type Binding, keyName } from "../bindings.js";
import { define, type Entry, TERMS } from "../glossary.js";
import { usePage } from "../hooks/use-page.js";
import { useShell } from "../shell.js";
import { Frame, type FrameProps } from "./frame.js";

/** A frame, or the list of its keys while the user asks for that. */
export function Screen(props: FrameProps): ReactNode {
  return useShell().helping ? <Help of={props.keys} /> : <Frame {...props} />;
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
    <Frame keys={keys} onBack={() => setHelping(false)}>
      {page}
    </Frame>
  );
}
