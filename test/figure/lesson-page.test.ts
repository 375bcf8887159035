import { expect, test } from "vitest";
import { lessonPage } from "../../src/figure/lesson-page.js";
import { escaped } from "../../src/figure/svg.js";
import { LESSONS } from "../../src/scene/lessons/lessons.js";
import { prepare } from "../../src/ui/live/prepare-lesson.js";

test("the page holds every word of every lesson, in order, and needs nothing from outside", async () => {
  const lessons = await Promise.all(LESSONS.map(prepare));
  const html = lessonPage(lessons);
  const sections = html.split("<section ").slice(1);
  const pages = lessons.flatMap((lesson) => lesson.pages);
  expect(sections).toHaveLength(pages.length);
  for (const [at, { heading, text, exhibits = [] }] of pages.entries()) {
    for (const words of [heading, ...text]) expect(sections[at]).toContain(escaped(words));
    expect(/<svg|<table|class="code"/.test(sections[at]!)).toBe(exhibits.length > 0);
  }
  expect(html).not.toMatch(/NaN|undefined|\bsrc=|href="(?!#)|url\(|@import/);
  for (const [, id] of html.matchAll(/href="#(.*?)"/g)) expect(html).toContain(`id="${id}"`);
});
