import { lstatSync } from "node:fs";
import { basename } from "node:path";
import { toJson } from "../../base/json.js";
import { saveFile } from "../../base/save-file.js";
import { certify } from "../../duel/certify.js";
import type { Duel } from "../../duel/record.js";

const slug = (name: string): string =>
  basename(name)
    .replace(/\.\w+$/, "")
    .replace(/\W+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 40) || "plug-in";

/** Saves in the current folder under a name that is free, and gives that name. */
export function saveUnderFreeName(duel: Duel): string {
  const stem = `${slug(duel.algorithm)}-vs-${slug(duel.adversary)}`;
  let name = `${stem}.json`;
  for (let copy = 2; lstatSync(name, { throwIfNoEntry: false }); copy++) name = `${stem}-${copy}.json`;
  saveFile(name, toJson(certify(duel)));
  return name;
}
