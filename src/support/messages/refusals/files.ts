// Refusals to read or write a file, and of a file that is not a certificate.
import { oneLine, quote } from "../../plain-text.js";
import { forTermSetter, says, type WordTable } from "../wording.js";

/** What each of the system's error codes means, and what to do about it. */
const SYSTEM_ERRORS: Record<string, readonly [meaning: string, remedy: string]> = {
  ENOENT: ["there is no such file or folder", "Check the path"],
  ENOTDIR: ["part of the path is not a folder", "Check the path"],
  EISDIR: ["it is a folder", "Name a file"],
  EACCES: ["permission was denied", "Check its permissions"],
  EPERM: ["permission was denied", "Check its permissions"],
  EROFS: ["the disk is read-only", "Choose another folder"],
  ENOSPC: ["the disk is full", "Free some space"],
  ENAMETOOLONG: ["the name is too long", "Choose a shorter one"],
};

type File = { file: string };

const names = (items: readonly string[]): string => oneLine(items.join(", "));

/** Why a document is not a certificate. */
type CertificateFlaw =
  | { flaw: "not-json" | "not-an-object" }
  | { flaw: "missing-field"; field: string }
  | { flaw: "wrong-field"; field: string; found: string; expected: string | null; wantsNumeral: boolean };

function certificateFlawWords(facts: CertificateFlaw): string {
  switch (facts.flaw) {
    case "not-json":
      return "it is not whole JSON";
    case "not-an-object":
      return "it is not a JSON object";
    case "missing-field":
      return `it has no field ${facts.field}`;
    case "wrong-field": {
      const wanted = facts.wantsNumeral
        ? "an integer, a decimal or p/q"
        : (facts.expected ?? "a whole number");
      return `${facts.field} is ${oneLine(facts.found, 60)}, where ${wanted} belongs`;
    }
  }
}

export const FILE_REFUSALS = {
  "system-error": (
    facts: File & { action: "read" | "write" | "run"; code: string; said: string },
    { path },
  ) => {
    const [meaning = facts.said, remedy] = SYSTEM_ERRORS[facts.code] ?? [];
    return says(`Cannot ${facts.action} ${path(facts.file)}: ${meaning}`, remedy);
  },
  "not-a-plain-file": ({ file }: File, { path }) => says(`${path(file)} is not a plain file`, "Name a file"),
  "empty-output-name": () => says("The name of the file to write is empty", "Give a file name"),
  "file-exists": ({ file, canForce }: File & { canForce: boolean }, { option, path }) =>
    says(
      `${path(file)} already exists`,
      canForce
        ? ["Choose another name", `pass ${option("force")} to replace it`]
        : "Choose another name: new never overwrites",
    ),
  "written-twice": ({ file }: File, { path }) =>
    says(`${path(file)} would be written twice: two outputs name the same file`, "Give each its own"),
  "output-is-input": ({ file, certain }: File & { certain: boolean }, { path }) =>
    says(
      `${path(file)} is ${certain ? "also an input of this command" : "source code that the algorithm may use"}, so it is never replaced`,
      "Choose another name for the output",
    ),
  "only-other-files": ({ folder, files }: { folder: string; files: readonly string[] }, { path }) =>
    says(
      `${path(folder)} holds no source file to run, only ${names(files)}`,
      "Add the source files themselves, unpacked from any archive",
    ),
  "several-submissions": ({ folder, parts }: { folder: string; parts: readonly string[] }, { path }) =>
    says(
      `${path(folder)} seems to hold several submissions: ${names(parts)}`,
      forTermSetter("If these are students, check that folder itself"),
      "If they are one person's work, keep only the code to be checked",
    ),
  "one-student-or-several": ({ folder, files }: { folder: string; files: readonly string[] }, { path }) =>
    says(
      `${path(folder)} looks like a download from Canvas, but these files would be one student's under one name: ${names(files)}`,
      "If they are one student's, keep only the one to be checked",
      "If they are several students', rename each file after its student",
    ),
  "json-too-large": (_: object, { option }) =>
    says("The result is past 512 MiB as JSON, too large to write", [
      `Use a smaller ${option("n")}`,
      `a ${option("budget")}`,
    ]),
  /** `control` is the first line that holds a control character, which is what marks a file as not being text. */
  "not-text": ({ file, control }: File & { control?: { line: number; text: string } }, { path }) =>
    says(
      `${path(file)}${control ? `, line ${control.line}: ${quote(control.text)} has a control character, so the file` : ""} is not text in UTF-8, UTF-16 or Windows-1252`,
      "Save it as plain text in UTF-8",
    ),
  "page-is-link": ({ file, folder }: File & { folder: string }, { path }) =>
    says(`${path(file)} is a link, which could lead out of ${path(folder)}`, "Remove it"),
  "empty-feedback-name": (_: object, { option }) =>
    says(`The name for ${option("feedback")} is empty`, "Give a folder"),
  "feedback-not-a-folder": ({ file }: File, { option, path }) =>
    says(`${path(file)} is not a folder`, `Give ${option("feedback")} a folder, which need not exist yet`),
  "certificate-too-large": ({ file }: File, { path }) =>
    says(`${path(file)} is past 512 MiB, the most a certificate can be`, "Check the path"),
  "newer-certificate": (facts: Partial<File> & { format: string; known: string }, { path }) =>
    says(
      `${facts.file ? path(facts.file) : "This"} has the format ${quote(facts.format)}, and this sumduel reads ${facts.known}`,
      "Upgrade sumduel",
    ),
  "not-a-certificate": (facts: Partial<File> & CertificateFlaw, { path }) =>
    says(
      `${facts.file ? path(facts.file) : "This"} is not a certificate: ${certificateFlawWords(facts)}`,
      "Make one with: sumduel duel <algorithm> --save FILE",
    ),
} satisfies WordTable;
