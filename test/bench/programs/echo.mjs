// A baseline: answers each `? i` of a Python program with i, and checks nothing.
import { spawn } from "node:child_process";

const [program, n] = process.argv.slice(2);
const child = spawn("python3", [program], {
  stdio: ["pipe", "pipe", "inherit"],
  env: { ...process.env, PYTHONUNBUFFERED: "1" },
});
child.stdin.write(`${n} 1.1\n`);
let pending = "";
child.stdout.setEncoding("utf8").on("data", (chunk) => {
  const lines = (pending + chunk).split("\n");
  pending = lines.pop();
  for (const line of lines) if (line[0] === "?") child.stdin.write(`${line.slice(2)}\n`);
});
