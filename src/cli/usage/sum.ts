import type { Command } from "commander";

export function declareSum(_program: Command): void {}
