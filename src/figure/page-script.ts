// The script of every exported page. It shows one section at a time, and keeps the address on that one.

export const SCRIPT = String.raw`
const steps = [...document.querySelectorAll("main > section")];
const addresses = steps.map((step, index) => step.id || String(index + 1));
const nav = document.querySelector("body > nav");
const [first, back, next, last] = nav.querySelectorAll("button");
const slider = nav.querySelector("input");
const notice = document.querySelector("main > [role=status]");
let at = 0;

// How much of the section lies under the buttons, in pixels.
const hidden = () => steps[at].getBoundingClientRect().bottom - nav.getBoundingClientRect().top;

// The figures give way first, and then the text. If even that is too little, all keeps its size and scrolls.
const SIZES = [[1, 1], [0.94, 1], [0.88, 1], [0.82, 1], [0.76, 1], [0.76, 0.92], [0.68, 0.92], [0.6, 0.85], [0.5, 0.78], [1, 1]];
function fit() {
  for (const [figures, text] of SIZES) {
    steps[at].style.setProperty("--figures", figures);
    steps[at].style.setProperty("--text", text);
    if (hidden() + scrollY <= 0.5) return;
  }
}

function show(index, remark = "") {
  at = index;
  notice.textContent = remark;
  steps.forEach((step, index) => step.classList.toggle("shown", index === at));
  first.disabled = back.disabled = at === 0;
  next.disabled = last.disabled = at === steps.length - 1;
  slider.value = at;
  slider.setAttribute("aria-valuetext", steps[at].dataset.name);
  nav.querySelector("output").textContent = steps[at].dataset.name;
  scrollTo(0, 0);
  fit();
}

function go(wanted, remark) {
  show(Math.max(0, Math.min(steps.length - 1, wanted)), remark);
  if (location.hash !== "#" + addresses[at]) history.replaceState(null, "", "#" + addresses[at]);
}

function typedAddress() {
  try {
    return decodeURIComponent(location.hash.slice(1)).trim();
  } catch {
    return location.hash.slice(1);
  }
}

// A number may be written as the page writes it, and a lesson's name leads to its first page. An address that the page
// lacks leads to the nearest number, or else to the start, and the page says so.
function followAddress() {
  const typed = typedAddress();
  if (typed === "") return show(0);
  const isNumber = /^\d[\d, _]*$/.test(typed);
  const address = isNumber ? String(Number(typed.replace(/\D/g, ""))) : typed.toLowerCase();
  const found = addresses.findIndex((each) => each === address || each.startsWith(address + "-"));
  if (found >= 0) return go(found);
  const numbers = isNumber ? addresses.filter((each) => /^\d+$/.test(each)).map(Number) : [];
  if (numbers.length === 0) return go(0, "This page has no #" + typed.slice(0, 40) + ", so it opens at its start.");
  const nearest = numbers.reduce((best, each) => (Math.abs(each - address) <= Math.abs(best - address) ? each : best));
  const why = Number(address) > numbers.at(-1) ? "This page ends before #" + typed.slice(0, 40) : "#" + typed + " is left out of this long duel";
  go(addresses.indexOf(String(nearest)), why + ", so the nearest step is shown.");
}

const MOVES = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1, " ": 1, Home: -Infinity, g: -Infinity, End: Infinity, G: Infinity };
addEventListener("keydown", (event) => {
  const isSpace = event.key === " ";
  if (!Object.hasOwn(MOVES, event.key) || (isSpace && event.target.matches("button")) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const by = isSpace && event.shiftKey ? -1 : MOVES[event.key];
  // A clicker has no other way to scroll, so its keys show the rest of a section before they leave it.
  const before = scrollY;
  if (by === -1 || (by === 1 && hidden() > 1)) scrollBy(0, by * 0.85 * nav.getBoundingClientRect().top);
  const stays = at === steps.length - 1 && by === 1;
  if (scrollY === before && !stays) go(at + by);
});
for (const [button, by] of [[first, -Infinity], [back, -1], [next, 1], [last, Infinity]])
  button.addEventListener("click", (event) => {
    go(at + by);
    // A button that kept the focus would take the next Space. Only someone who tabbed to it wants that.
    if (event.detail > 0 || button.disabled) button.blur();
  });
slider.addEventListener("input", () => go(Number(slider.value)));
addEventListener("hashchange", followAddress);
addEventListener("resize", fit);
history.scrollRestoration = "manual";
document.body.classList.add("live");
followAddress();
`;
