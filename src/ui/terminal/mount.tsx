import { render } from "ink";
import type { Shell } from "../shell.js";
import { App } from "./app.js";
import { Display } from "./display.js";

export interface Terminal {
  readonly stdin: NodeJS.ReadStream;
  readonly stdout: NodeJS.WriteStream;
}

/** Shows the shell on the alternate screen. The function that it gives puts the terminal back. */
export function mount(shell: Shell, { stdin, stdout }: Terminal): () => void {
  const display = new Display(stdout);
  const ink = render(<App shell={shell} coloured={!process.env.NO_COLOR} />, {
    stdin,
    stdout: display as unknown as NodeJS.WriteStream,
    // In this mode Ink hands over each frame whole and at once, which is what the display wants.
    debug: true,
    exitOnCtrlC: false,
    patchConsole: false,
  });
  ink.waitUntilExit().catch(shell.fail);
  return () => {
    display.restore();
    ink.unmount();
  };
}
