// Preloaded into a process, to report the most memory that it held.
process.on("exit", () => process.stderr.write(`peak bytes ${process.resourceUsage().maxRSS * 1024}\n`));
