import type { Command } from "commander";

export function declareScreens(_program: Command): void {}
