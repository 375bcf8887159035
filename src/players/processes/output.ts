import type { Note } from "../../support/messages/notes.js";

const KEPT = 4_000;

/** Keeps the start and the end of what a user's code prints, so that huge output uses little memory. */
export class Output {
  private head = "";
  private tail = "";
  private length = 0;

  add(text: string): void {
    const room = KEPT - this.head.length;
    this.head += text.slice(0, room);
    this.tail = (this.tail + text.slice(room).slice(-KEPT)).slice(-KEPT);
    this.length += text.length;
  }

  /** Drops all from the first match on. */
  cutFrom(pattern: RegExp): void {
    const kept = this.text.split(pattern)[0]!;
    [this.head, this.tail, this.length] = ["", "", 0];
    this.add(kept);
  }

  get text(): string {
    const dropped = this.length - this.head.length - this.tail.length;
    return dropped === 0 ? this.head + this.tail : `${this.head}\n[… output cut …]\n${this.tail}`;
  }

  get notes(): Note[] {
    return this.length > 2 * KEPT ? [{ kind: "output-cut" }] : [];
  }
}
