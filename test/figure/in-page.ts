// Functions that run inside the browser, on an exported page. Each is sent there alone, so none may call another.

/** Measures the section that is shown, or else the first three and the last two. */
export function measure(several) {
  const measureShown = () => {
    const section = document.querySelector("section.shown");
    const texts = [...section.querySelectorAll("svg text")].filter(
      (text) => text.getBoundingClientRect().width > 0,
    );
    const sizes = texts.map((text) => text.getAttribute("font-size") * text.getScreenCTM().a);
    const { clientWidth, scrollWidth } = document.documentElement;
    const linesOf = (element) => {
      const range = document.createRange();
      range.selectNodeContents(element);
      return range.getClientRects().length;
    };
    return {
      name: document.querySelector("output").textContent,
      address: location.hash,
      notice: document.querySelector("[role=status]").textContent,
      scrolled: scrollY,
      hidden:
        section.getBoundingClientRect().bottom - document.querySelector("nav").getBoundingClientRect().top,
      smallest: Math.min(...sizes),
      largest: Math.max(...sizes),
      sideways: scrollWidth - clientWidth,
      broken: [
        ...[...document.querySelectorAll("button")].filter((button) => linesOf(button) > 1),
        ...texts.filter((text) => {
          const { left, right } = text.getBoundingClientRect();
          return left < -1 || right > clientWidth + 1;
        }),
      ].map(({ textContent }) => textContent),
    };
  };
  if (!several) return measureShown();
  const slider = document.querySelector("input");
  return [0, 1, 2, slider.max - 1, slider.max].map((at) => {
    slider.value = at;
    slider.dispatchEvent(new Event("input"));
    return measureShown();
  });
}

/** Gives each step a panel of code and one more line, and the verdict three more sentences. */
export function crowd() {
  const sentence =
    "<p>The algorithm has halved the stretch that is left, and now reads the entry in its middle.</p>";
  const source = "  const middle = Math.floor((low + high) / 2);      middle = 500001\n".repeat(9);
  for (const figure of document.querySelectorAll("section:not(#verdict) > figure"))
    figure.insertAdjacentHTML(
      "afterend",
      `<div class="code"><pre>${source}</pre>${sentence}</div><p>The paper's algorithm reads X[500001] now.</p>`,
    );
  document.querySelector(".remarks").insertAdjacentHTML("afterbegin", sentence.repeat(3));
}

/** The contrast of each text in the shown figures, and of the meter, with what lies behind it, as WCAG counts it. */
export function contrasts() {
  const lightOf = (colour) => {
    const [red, green, blue] = colour
      .match(/[\d.]+/g)
      .map((part) => (part <= 10 ? part / 3294 : ((part / 255 + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const contrastOf = (element, colour) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const behind = document
      .elementsFromPoint(left + width / 2, top + height / 2)
      .map((each) => getComputedStyle(each)[each.matches("rect") ? "fill" : "backgroundColor"])
      .find((each) => each.startsWith("rgb("));
    const ratio = lightOf(colour) / lightOf(behind);
    return { what: element.textContent || "meter", ratio: Math.max(ratio, 1 / ratio) };
  };
  const shown = (selector) =>
    [...document.querySelectorAll(`.shown ${selector}`)].filter(
      (each) => each.getBoundingClientRect().height > 0,
    );
  return [
    ...shown("text").map((text) => contrastOf(text, getComputedStyle(text).fill)),
    ...shown(".meter i").map((bar) => contrastOf(bar, getComputedStyle(bar).borderTopColor)),
  ];
}

/** How far the lightest pixel of a grey PNG is from the darkest, out of 255. */
export async function spreadOfLight(bytes) {
  const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
  const canvas = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
  canvas.drawImage(picture, 0, 0);
  const greens = canvas
    .getImageData(0, 0, picture.width, picture.height)
    .data.filter((_, at) => at % 4 === 1);
  return Math.max(...greens) - Math.min(...greens);
}
