// The style and the script of a duel's page. With no script, and in print, all its steps show in a row.
import { COLOURS, FONT } from "./svg.js";

export const STYLE = `
* { box-sizing: border-box; }
html { font: clamp(15px, min(1.65vw, 2.7vh), 34px) / 1.35 ${FONT}; color: ${COLOURS.ink}; background: #fff; }
body { max-width: 64rem; margin: 0 auto; padding: 0.7rem 1rem 4rem; overflow-wrap: anywhere; }
h1 { font-size: 1.5rem; margin: 0; }
h2 { font-size: 1rem; margin: 0.6rem 0 0.3rem; }
p { margin: 0.4rem 0; }
svg { display: block; width: 100%; }
.faint { color: ${COLOURS.faint}; font-size: 0.85rem; }
.bad { color: ${COLOURS.bad}; }
.good { color: ${COLOURS.good}; }
.meter { display: inline-block; position: relative; width: 9rem; height: 0.7rem; margin: 0 0.5rem; background: ${COLOURS.grid}; }
.meter i { position: absolute; inset: 0 auto 0 0; background: currentColor; }
.meter b { position: absolute; top: -0.2rem; bottom: -0.2rem; width: 3px; background: ${COLOURS.ink}; }
.narrow, nav { display: none; }
section { break-inside: avoid; }
nav { position: fixed; inset: auto 0 0; gap: 0.5rem; align-items: center; justify-content: center; padding: 0.5rem 1rem; background: #f3f4f6; }
nav input { flex: 0 1 24rem; min-width: 0; }
nav output { min-width: 9rem; }
button { font: inherit; min-height: 44px; padding: 0 0.9rem; border: 1px solid ${COLOURS.faint}; border-radius: 0.4rem; background: #fff; color: inherit; cursor: pointer; }
button:disabled { opacity: 0.4; cursor: default; }
@media screen { .live nav { display: flex; } .live section:not(.shown) { display: none; } }
@media screen and (max-width: 640px) {
  body { padding-bottom: 7rem; }
  .wide { display: none; }
  .narrow { display: block; }
  nav { flex-wrap: wrap; }
  nav input { flex: 1 1 50%; order: 1; }
  nav output { order: 1; }
  button { flex: 1 1 20%; padding: 0; }
}
`;

export const SCRIPT = `
const steps = [...document.querySelectorAll("section")];
const [first, back, next, last] = document.querySelectorAll("button");
const slider = document.querySelector("input");
let at = 0;
function show(wanted) {
  at = Math.max(0, Math.min(steps.length - 1, wanted));
  steps.forEach((step, index) => step.classList.toggle("shown", index === at));
  first.disabled = back.disabled = at === 0;
  next.disabled = last.disabled = at === steps.length - 1;
  slider.value = at;
  document.querySelector("output").textContent = steps[at].dataset.name;
}
const moves = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1, " ": 1, Home: -Infinity, g: -Infinity, End: Infinity, G: Infinity };
addEventListener("keydown", (event) => {
  const pressesButton = event.key === " " && event.target.matches("button");
  if (!Object.hasOwn(moves, event.key) || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  show(at + moves[event.key]);
});
[[first, -Infinity], [back, -1], [next, 1], [last, Infinity]].forEach(([button, by]) =>
  button.addEventListener("click", () => {
    show(at + by);
    // A disabled button that keeps the focus swallows the keys.
    if (button.disabled) button.blur();
  }),
);
slider.addEventListener("input", () => show(Number(slider.value)));
document.body.classList.add("live");
show(0);
`;
