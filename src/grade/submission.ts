// Which files of a folder are submissions.
import { basename } from "node:path";
import { languageOf } from "../players/languages.js";

const NOT_SOURCE =
  /^(\.|__|(node_modules|venv|target|build|dist|tests?)$|test_|conftest\.)|[._](test|spec|config)\.\w+$|\.d\.[cm]?ts$|Test\.java$/;

/** Whether a name is that of a hidden file, a test, or something that a tool has left. */
export const isClutter = (name: string): boolean => NOT_SOURCE.test(basename(name));

/** Whether a file's name says that it is source, and not a test or a tool's settings. */
export const isSourceFile = (name: string): boolean => languageOf(name) !== undefined && !isClutter(name);
