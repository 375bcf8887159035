import { clamp } from "../../text/layout.js";

/** Queries a second: slow enough to read, unless a long duel would then take over half a minute. */
const SLOWEST_RATE = 0.5;
const LONGEST_SECONDS = 30;
const SHORTEST_TICK_MS = 80;

/** A cursor over a duel: 0 before any query, k after query k, and one past the last at the verdict. */
export class Playback {
  position = 0;
  playing = true;
  speed = 1;
  private count = 0;
  private timer: NodeJS.Timeout | undefined;

  /** The cursor moves by itself only while `isWatched`. */
  constructor(
    private readonly isWatched: () => boolean,
    private readonly onMove: () => void,
  ) {}

  get atVerdict(): boolean {
    return this.position > this.count;
  }

  /** Takes a duel of so many queries. To `resume` is to keep the place, so that an edit shows its effect. */
  load(count: number, resume: boolean): void {
    const place = this.atVerdict ? count + 1 : Math.min(this.position, count);
    this.count = count;
    this.position = resume ? place : 0;
    this.playing ||= !resume;
    this.schedule();
  }

  toggle(): void {
    this.playing = !this.playing;
    if (this.playing && this.atVerdict) this.position = 0;
    this.schedule();
  }

  seek(position: number): void {
    this.position = clamp(position, 0, this.count + 1);
    this.playing = false;
    this.stop();
  }

  hasten(factor: number): void {
    const slowest = Math.min(1 / 4, SLOWEST_RATE / this.baseRate());
    this.speed = clamp(this.speed * factor, 2 ** Math.floor(Math.log2(slowest)), 32);
    this.schedule();
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private baseRate(): number {
    return Math.max(SLOWEST_RATE, this.count / LONGEST_SECONDS);
  }

  private schedule(): void {
    this.stop();
    if (!this.playing) return;
    const rate = this.baseRate() * this.speed;
    const tick = Math.max(SHORTEST_TICK_MS, 1000 / rate);
    // The opening has the adversary's plan to read, and the last query the state that is judged.
    const pause = this.position === 0 ? 4000 : this.position === this.count ? 2000 : 0;
    this.timer = setTimeout(
      () => this.advance(Math.round((rate * tick) / 1000)),
      Math.max(tick, pause / Math.max(1, this.speed)),
    );
  }

  private advance(steps: number): void {
    if (this.isWatched()) {
      this.position =
        this.position >= this.count ? this.count + 1 : Math.min(this.count, this.position + steps);
      this.playing = !this.atVerdict;
      this.onMove();
    }
    this.schedule();
  }
}
