import type { Scene } from "../../scene/scene.js";
import { capitalised, storyOf } from "../../scene/story.js";
import { rule, wrap } from "../../text/layout.js";
import { BLANK, type Line } from "../../text/line.js";

/** What the adversary proves and how it plays, for a side panel. */
export function drawAbout(scene: Scene, width: number): Line[] {
  const { theorem, source = "The claim" } = scene.about;
  const section = (title: string, text: string): Line[] => [
    rule(title, "", width),
    ...wrap(text, width),
    BLANK,
  ];
  return [...(theorem ? section(capitalised(source), theorem) : []), ...section("The idea", storyOf(scene))];
}
