const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/.source;
const COMMENTS = {
  slashes: /\/\/.*|\/\*[\s\S]*?\*\//.source,
  // A Python docstring counts as a comment.
  hash: /#.*|"""[\s\S]*?"""|'''[\s\S]*?'''/.source,
};

/** Turns the comments in source code into spaces, so that all else keeps its line and its offset. */
export const withoutComments = (source: string, style: keyof typeof COMMENTS): string =>
  source.replace(new RegExp(`(${COMMENTS[style]})|${STRING}`, "g"), (found, comment?: string) =>
    comment === undefined ? found : comment.replace(/[^\n]/g, " "),
  );
