// The lessons, a page at a time.
import { Box } from "ink";
import { type ReactNode, useEffect, useState } from "react";
import type { Lesson, Page } from "../../scene/lessons/lesson.js";
import { clamp, wrap } from "../../text/layout.js";
import { BLANK, line, styled } from "../../text/line.js";
import type { Binding } from "../bindings.js";
import { Screen } from "../components/screen.js";
import { Gap, Heading, Pane, Paragraph, Rows } from "../components/text.js";
import { Bar } from "../components/title-bar.js";
import { drawLessonPicture } from "../draw/lesson-picture.js";
import type { Choice } from "../live/choice.js";
import { type PreparedLesson, prepare } from "../live/prepare-lesson.js";
import { useShell } from "../shell.js";
import { Play } from "./play.js";

/** Longer lines of prose are hard to follow. */
const WIDEST_TEXT = 96;
const TALLEST_PICTURE = 24;

export function Learn({ lessons, onBack }: { lessons: readonly Lesson[]; onBack(): void }): ReactNode {
  const { session } = useShell();
  const [wanted] = useState(lessons);
  const [prepared, setPrepared] = useState<readonly PreparedLesson[]>([]);
  const [at, setAt] = useState(0);
  const [trying, setTrying] = useState<Choice | null>(null);
  useEffect(() => {
    Promise.all(wanted.map(prepare)).then(setPrepared, session.fail);
  }, [wanted, session]);

  if (trying) return <Play choice={trying} onChoice={setTrying} onBack={() => setTrying(null)} />;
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
  const keys: Binding[] = [
    {
      keys: page.play ? ["p", "enter"] : ["p"],
      does: "play this lesson's small duel yourself",
      brief: page.play && "play",
      run: () => setTrying({ algorithm: lesson.lesson.huge.algorithm, options: lesson.options }),
    },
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
  const { theorem, title } = lesson.lesson;
  const next = pages[at + 1]?.lesson.lesson;
  const prompt = page.play
    ? "Press p to play. Esc brings you back here, and → goes on."
    : !next
      ? "That is the end. Esc leaves the lessons, and q quits."
      : next !== lesson.lesson && `Next, Theorem ${next.theorem}: ${next.title}.`;
  return (
    <Screen keys={keys} onBack={onBack}>
      <Bar
        left={line(styled("strong", `Theorem ${theorem}`), `: ${title}`)}
        right={styled("faint", `page ${lesson.pages.indexOf(page) + 1} of ${lesson.pages.length}`)}
      />
      <LessonPage lesson={lesson} page={page} prompt={prompt} />
    </Screen>
  );
}

function LessonPage({
  lesson,
  page,
  prompt,
}: {
  lesson: PreparedLesson;
  page: Page;
  prompt: string | false;
}): ReactNode {
  const { size } = useShell();
  const width = Math.min(size.width, WIDEST_TEXT);
  const paragraphs = [...page.text, ...(prompt ? [styled("key", prompt)] : [])].map((text) =>
    wrap(text, width),
  );
  const spaced = paragraphs.flatMap((lines, at) => (at > 0 ? [BLANK, ...lines] : lines));
  const text = spaced.length <= size.height - 2 ? spaced : paragraphs.flat();
  const room = size.height - 2 - text.length;
  const picture = drawLessonPicture(lesson, page, {
    width: size.width,
    height: Math.min(room - 1, TALLEST_PICTURE),
  });
  const spare = room - picture.length - (picture.length > 0 ? 1 : 0);
  return (
    <>
      {spare >= 2 && <Gap />}
      <Heading title={page.heading} look="latest" />
      {spare >= 1 && <Gap />}
      <Box flexShrink={0} marginBottom={picture.length > 0 ? 1 : 0}>
        <Rows lines={picture} />
      </Box>
      <Pane width={width}>
        <Rows lines={text} />
      </Pane>
    </>
  );
}
