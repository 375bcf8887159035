import { type ReactNode, useState } from "react";
import { withCommas } from "../../base/text.js";
import { clamp } from "../../text/layout.js";
import type { Line } from "../../text/line.js";
import { type Binding, scrolling } from "../bindings.js";
import { Heading, Rows } from "../components/text.js";
import { useShell } from "../shell.js";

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
