import type { Verdict } from "../game/types.js";

export const EXIT = { ok: 0, refuted: 1, usage: 2, fault: 3, internal: 70, interrupted: 130 } as const;

export const exitFor = (verdict: Verdict): number =>
  verdict === "survived" ? EXIT.ok : verdict === "fault" ? EXIT.fault : EXIT.refuted;
