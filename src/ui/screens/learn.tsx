// The lessons, a page at a time.
import { Box } from "ink";
import { type ReactNode, useEffect, useState } from "react";
import { readOptions } from "../../options/options.js";
import type { Lesson, Page, PreparedLesson } from "../../scene/lessons/lesson.js";
import { clamp, wrap } from "../../support/text/layout.js";
import { BLANK, type Line, line, styled } from "../../support/text/line.js";
import type { Binding } from "../bindings.js";
import { Screen } from "../components/screen.js";
import { BlankRow, Heading, Pane, Paragraph, Rows } from "../components/text.js";
import { Bar } from "../components/title-bar.js";
import { drawLessonPicture, wrapProse } from "../draw/lesson.js";
import type { Choice } from "../live/choice.js";
import { prepare } from "../live/prepare-lesson.js";
import { AdversarySeat } from "../seat/seat-screen.js";
import { useShell } from "../shell.js";
import { NO_READS, Play } from "./play.js";

/** Longer lines of prose are hard to follow. */
const WIDEST_TEXT = 96;
const TALLEST_PICTURE = 25;

type Game = "play" | "tree" | "reply";

export function Learn({ lessons, onBack }: { lessons: readonly Lesson[]; onBack(): void }): ReactNode {
  const { session } = useShell();
  const [wanted] = useState(lessons);
  const [prepared, setPrepared] = useState<readonly PreparedLesson[]>([]);
  const [at, setAt] = useState(0);
  const [trying, setTrying] = useState<{ choice: Choice; game: Game } | null>(null);
  useEffect(() => {
    Promise.all(wanted.map(prepare)).then(setPrepared, session.fail);
  }, [wanted, session]);

  if (trying) {
    const props = {
      choice: trying.choice,
      onChoice: (choice: Choice) => setTrying({ ...trying, choice }),
      onBack: () => setTrying(null),
    };
    if (trying.game === "reply") return <AdversarySeat {...props} />;
    return <Play {...props} opensTreeAt={trying.game === "tree" ? NO_READS : undefined} />;
  }
  const pages = prepared.flatMap((lesson) => lesson.pages.map((page) => ({ lesson, page })));
  const current = pages[at];
  if (!current)
    return (
      <Screen keys={[]} onBack={onBack} loading>
        <Paragraph text="Setting up the lesson…" />
      </Screen>
    );

  const { lesson, page } = current;
  const isLast = at === pages.length - 1;
  const goTo = (to: number): void => setAt(clamp(to, 0, pages.length - 1));
  const starts = prepared.map((each) => pages.findIndex((other) => other.lesson === each));
  const tryIt = (game: Game, { algorithm, options }: PreparedLesson["turn"]): void =>
    setTrying({ choice: { algorithm, options: readOptions("duel", options) }, game });
  const seatKey = {
    keys: page.reply ? ["r", "enter"] : ["r"],
    does: "be the adversary yourself, and give the replies",
    brief: page.reply && "reply",
    run: () => tryIt("reply", lesson.seat!),
  };
  const keys: Binding[] = [
    {
      keys: page.tree ? ["t", "enter"] : ["t"],
      does: "walk the game tree of this lesson's small duel",
      brief: page.tree && "tree",
      run: () => tryIt("tree", lesson.turn),
    },
    {
      keys: page.play ? ["p", "enter"] : ["p"],
      does: "play this lesson's small duel yourself",
      brief: page.play && "play",
      run: () => tryIt("play", lesson.turn),
    },
    ...(lesson.seat ? [seatKey] : []),
    {
      keys: ["right", " ", "enter", "down"],
      shown: "→",
      does: "turn to the next page; so do Space and Enter",
      brief: isLast ? undefined : "next",
      run: () => goTo(at + 1),
    },
    {
      keys: ["left", "up", "backspace"],
      shown: "←",
      does: "turn back",
      brief: at > 0 ? "back a page" : undefined,
      run: () => goTo(at - 1),
    },
    {
      keys: ["pageup", "pagedown"],
      shown: "PgUp PgDn",
      does: "go to the start of the last lesson, or of the next",
      brief: at < starts.at(-1)! ? "next lesson" : undefined,
      briefKeys: "PgDn",
      run: (key) =>
        goTo(
          key === "pageup"
            ? (starts.findLast((start) => start < at) ?? 0)
            : (starts.find((start) => start > at) ?? at),
        ),
    },
    {
      keys: ["g", "G", "home", "end"],
      shown: "g G",
      does: "jump to the first page or the last",
      run: (key) => goTo(key === "g" || key === "home" ? 0 : pages.length),
    },
  ];
  const { name, title } = lesson.lesson;
  const next = pages[at + 1]?.lesson.lesson;
  const offer =
    (page.play && "p to play") || (page.tree && "t to walk the tree") || (page.reply && "r to reply");
  const prompt = offer
    ? `Press ${offer}. Esc brings you back here${next ? ", and → goes on." : ". This is the last page."}`
    : !next
      ? "That is the end. Esc leaves the lessons, and q quits."
      : next !== lesson.lesson && `Next, ${next.name}: ${next.title}.`;
  return (
    <Screen keys={keys} onBack={onBack}>
      <Bar
        left={line(styled("strong", name), `: ${title}`)}
        right={styled("faint", `page ${lesson.pages.indexOf(page) + 1} of ${lesson.pages.length}`)}
      />
      <LessonPage page={page} prompt={prompt} />
    </Screen>
  );
}

function LessonPage({ page, prompt }: { page: Page; prompt: string | false }): ReactNode {
  const { size } = useShell();
  const width = Math.min(size.width, WIDEST_TEXT);
  const paragraphs = page.text.map((text) => wrapProse(text, width));
  if (prompt) paragraphs.push(wrap(styled("key", prompt), width));
  const spaced = paragraphs.flatMap((lines, at) => (at > 0 ? [BLANK, ...lines] : lines));
  const pictureAbove = ({ length }: readonly Line[]): Line[] =>
    drawLessonPicture(page, {
      width: size.width,
      height: Math.min(size.height - 3 - length, TALLEST_PICTURE),
    });
  const above = pictureAbove(spaced);
  // Blank rows part the paragraphs only where the picture still fits.
  const fits = spaced.length + (above.length > 0 ? above.length + 1 : 0) <= size.height - 2;
  const text = fits ? spaced : paragraphs.flat();
  const picture = fits ? above : pictureAbove(text);
  const room = size.height - 2 - text.length;
  const spare = room - picture.length - (picture.length > 0 ? 1 : 0);
  return (
    <>
      {spare >= 2 && <BlankRow />}
      <Heading title={page.heading} look="latest" />
      {spare >= 1 && <BlankRow />}
      <Box flexShrink={0} marginBottom={picture.length > 0 ? 1 : 0}>
        <Rows lines={picture} />
      </Box>
      <Pane width={width}>
        <Rows lines={text} />
      </Pane>
    </>
  );
}
