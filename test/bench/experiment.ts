// The paper's experiment: x(i) = i and n = 10^7, against a plain loop over all n.
import { median, pathOf, type Row, runNode } from "./measure.js";

export const experiment: Row = {
  name: "experiment",
  run: () =>
    [0.1, 0.01, 0.001, 0.0001, 0.00001].flatMap((epsilon) => {
      const times = JSON.parse(runNode([pathOf("programs/experiment.mjs"), String(epsilon)]).stdout);
      const against = { baseline: "a plain loop", unit: "ms", base: median(times.loop) };
      // The paper found its own algorithm slower than the loop at 1e-5, so it has no target there.
      const paperTarget = epsilon >= 0.0001 ? 1 : undefined;
      return [
        { ...against, work: `fu, ε = ${epsilon}`, measured: median(times.fu), atMost: paperTarget },
        {
          ...against,
          work: `the default method, ε = ${epsilon}`,
          measured: median(times.default),
          atMost: 1 / 3,
        },
      ];
    }),
};
