import { execSync } from "node:child_process";

// The tests run the command and the host process as built.
export default function build() {
  execSync("npm run --silent build", { stdio: "inherit" });
}
