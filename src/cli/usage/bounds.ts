import type { Command } from "commander";

export function declareBounds(_program: Command): void {}
