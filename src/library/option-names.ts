// The groups of options that the library's functions share.
export const PROMISE = { problem: true, threshold: true, ratio: true, min: true, max: true } as const;
export const SETTING = {
  ...PROMISE,
  d: true,
  epsilon: true,
  seed: true,
  timeout: true,
  memory: true,
} as const;
export const ALGORITHM = { tolerance: true, budget: true, array: true, randomized: true } as const;
