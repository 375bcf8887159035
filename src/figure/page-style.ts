// The style of every exported page. With no script, and in print, all its sections show, one after another.
import { COLOURS, FONT } from "./svg.js";

const DARK: typeof COLOURS = {
  ink: "#ececec",
  faint: "#aeb5bf",
  grid: "#33383f",
  one: "#6cbcf5",
  other: "#ffa25e",
  bad: "#ff8a8f",
  good: "#5fd3a0",
  tint: "#3d2a1a",
  paper: "#15171a",
  panel: "#23272c",
  shade: "#4a515a",
  solid: "#b9c0c9",
  goodTint: "#173527",
  oneTint: "#1b3850",
  oneWash: "#1a2935",
};

/** A table has the first of these classes that is as wide as it needs, in rems. */
export const TABLE_WIDTHS = { slim: 16, small: 22, middling: 30, broad: 42, broadest: 60 };

const variablesOf = (colours: typeof COLOURS): string =>
  Object.entries(colours)
    .map(([name, colour]) => `--${name}: ${colour};`)
    .join(" ");

/** Figures are drawn in plain colours, which any SVG viewer knows. These rules swap each for its variable. */
const REPAINT = Object.entries(COLOURS)
  .flatMap(([name, colour]) =>
    ["fill", "stroke"].map((paint) => `[${paint}="${colour}"] { ${paint}: var(--${name}); }`),
  )
  .join("\n");

// "only" asks a browser not to darken the page by itself, since the page has dark colours of its own.
const COLOURING = `
html { ${variablesOf(COLOURS)} color-scheme: only light; color: var(--ink); background: var(--paper); }
@media screen and (prefers-color-scheme: dark) { html { ${variablesOf(DARK)} color-scheme: only dark; } }
@media (forced-colors: active) { svg, .meter b { forced-color-adjust: none; } }
${REPAINT}
.faint { color: var(--faint); font-size: 0.9em; }
.bad { color: var(--bad); }
.good { color: var(--good); }
a { color: var(--one); }`;

// Part of the font's size is fixed. If all of it followed the window, zooming would change nothing.
// The meter is made of borders, because printers and forced colours drop backgrounds.
const TEXT = `
* { box-sizing: border-box; }
html { font: max(100%, 50% + min(0.8vw, 1.3vh)) / 1.3 ${FONT}; }
body { margin: 0; overflow-wrap: anywhere; }
header, main { width: 100%; max-width: 76rem; margin: 0 auto; padding: 0.5rem 0.75rem 0; }
header { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.1rem 1rem; }
header p { margin: 0; }
h1 { font-size: 1.35rem; margin: 0; }
h2, h3 { font-size: 1em; margin: 0.4em 0 0.2em; }
p { margin: 0.35em 0; }
pre { margin: 0.35em 0; font: max(0.8em, 13px) / 1.3 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace; white-space: pre-wrap; }
.code, section > pre { margin: 0.35em 0; padding: 0.2em 0.6em; border: 1px solid var(--shade); border-radius: 0.3em; background: var(--panel); }
.code p { margin: 0.1em 0; }
.code pre > * { display: block; padding-left: 10ch; text-indent: -10ch; }
.values > * { display: inline-block; margin-right: 1em; font-size: 0.9em; }
.meter { display: inline-block; position: relative; width: 9em; height: 0.8em; margin: 0 0.3em; border: 1px solid; }
.meter i { position: absolute; top: 0; left: 0; border-top: calc(0.8em - 1px) solid; }
.meter b { position: absolute; top: -0.3em; bottom: -0.3em; border-left: 3px solid var(--ink); outline: 2px solid var(--paper); }
[role=status] { padding: 0.2em 0.6em; border-left: 4px solid var(--other); background: var(--tint); }
[role=status]:empty { margin: 0; padding: 0; border: 0; }
table { border-collapse: collapse; }
th, td { padding: 0 0.6em; text-align: left; white-space: nowrap; }
.r { text-align: right; }
section { display: flow-root; break-inside: avoid; margin-bottom: 1.2rem; }
section::before { content: attr(data-name); display: block; padding-top: 0.3rem; border-top: 1px solid; font-size: 1.15rem; font-weight: bold; }
@media screen and (min-width: 1000px) {
  .code { float: right; width: 58%; margin-left: 1em; }
  .remarks { columns: 2; column-gap: 2em; margin-top: 0.35em; }
  .remarks p { margin-top: 0; break-inside: avoid; }
}
@page { margin: 15mm; }
@media print { html { font-size: 10.5pt; } header, main { padding-inline: 0; } }`;

// `figures` sets --least and --most, and the script sets --figures. In a low window, such as one that is
// zoomed in, nothing gives way: the reader asked for larger figures, and scrolls.
const FIGURES = `
figure { clear: both; margin: 0; container-type: inline-size; break-inside: avoid; }
figure svg { display: block; overflow: visible; width: min(100%, var(--most)); }
svg.medium, svg.narrow { display: none; }
@container (width < 59.5rem) { svg.wide { display: none; } svg.medium { display: block; } }
@container (width < 36rem) { svg.medium { display: none; } svg.narrow { display: block; } }
@media screen and (min-height: 600px) {
  figure svg { max-width: max(var(--least), var(--figures, 1) * min(100%, var(--most))); }
  section { font-size: max(14px, var(--text, 1) * 1rem); }
}`;

// A table that is too wide for its place becomes a card for each row, with each heading beside its number.
const TABLES = Object.entries(TABLE_WIDTHS)
  .map(
    ([name, rems]) => `
@container (width < ${rems}rem) {
  .${name} tr:first-child { display: none; }
  .${name} tr { display: flex; flex-wrap: wrap; gap: 0 1em; padding: 0.25em 0; border-top: 1px solid var(--shade); }
  .${name} td { padding: 0; text-align: left; white-space: normal; }
  .${name} td::before { content: attr(data-heading) " "; color: var(--faint); }
}`,
  )
  .join("");

const STEPPING = `
nav { display: none; position: sticky; bottom: 0; gap: 0.4rem; align-items: center; justify-content: center; padding: 4px 0.75rem; border-top: 1px solid var(--shade); background: var(--panel); }
nav input { flex: 0 1 24rem; min-width: 4rem; height: 24px; accent-color: var(--one); }
nav output { flex: 0 1 16rem; }
button { flex: none; font: inherit; white-space: nowrap; min-height: 44px; padding: 0 0.8rem; border: 1px solid var(--faint); border-radius: 0.4rem; background: var(--paper); color: inherit; cursor: pointer; }
button:disabled { opacity: 0.4; cursor: default; }
@media screen {
  .live { display: flex; flex-direction: column; min-height: 100vh; min-height: 100dvh; }
  .live main { flex: 1; padding-top: 0; }
  .live nav { display: flex; }
  .live section { margin: 0; scroll-margin-top: 100vh; }
  .live section:not(.shown), .live section::before { display: none; }
}
@media (max-width: 600px) {
  nav { flex-wrap: wrap; }
  nav input, nav output { flex: 1 1 40%; }
  button { flex: 1 0 20%; padding: 0 0.2rem; }
}`;

export const STYLE = [COLOURING, TEXT, FIGURES, TABLES, STEPPING, ""].join("\n");
