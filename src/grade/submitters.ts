// Reads the students' names from Gradescope's submission_metadata.yml, which Ruby writes.

import { createRequire } from "node:module";

type Records = Record<string, { ":submitters"?: unknown } | undefined>;

/** Ruby writes a name in base64 if it does not know the name's encoding. */
const BINARY = ["!binary", "tag:yaml.org,2002:binary"].map((tag) => ({
  tag,
  resolve: (text: string): string => Buffer.from(text, "base64").toString(),
}));

/** The names of those who handed in each submission, by the name of its folder. */
export function submittersIn(metadata: string): Map<string, string> {
  if (metadata === "") return new Map();
  const { parseDocument }: typeof import("yaml") = createRequire(import.meta.url)("yaml");
  // Under the failsafe schema every value is text, so a student named No or 007 keeps that name.
  const parse = (text: string) =>
    parseDocument(text, { schema: "failsafe", customTags: BINARY, uniqueKeys: false, logLevel: "error" });
  const whole = parse(metadata);
  // The file also holds what students' code printed. A flaw in one record must not cost the others their names.
  const documents = whole.errors.length > 0 ? metadata.split(/^(?=submission_\d+:)/m).map(parse) : [whole];
  const records = documents.flatMap((document) => {
    try {
      return Object.entries((document.toJS({ maxAliasCount: -1 }) ?? {}) as Records);
    } catch {
      return [];
    }
  });
  return new Map(
    records.flatMap(([folder, record]) => {
      const submitters = [record?.[":submitters"]].flat() as ({ ":name"?: unknown } | undefined)[];
      const names = submitters
        .map((one) => one?.[":name"])
        .filter((name) => name && typeof name === "string");
      return names.length > 0 ? [[folder, names.join(", ")]] : [];
    }),
  );
}
