// Home, and the screen that is open over it.
import { type ReactNode, useCallback, useEffect, useState } from "react";
import { LESSONS } from "../scene/lessons/lessons.js";
import { CompileError, type UsageError } from "../support/messages/errors.js";
import { MarksOld } from "./components/marks-old.js";
import { type Choice, OPENING } from "./live/choice.js";
import { Certificate } from "./screens/certificate.js";
import { Check } from "./screens/check.js";
import { Home, type Place } from "./screens/home.js";
import { Learn } from "./screens/learn.js";
import { Play } from "./screens/play.js";
import { SweepScreen } from "./screens/sweep.js";
import { Watch } from "./screens/watch.js";
import { AdversarySeat } from "./seat/seat-screen.js";
import { type Session, Shell } from "./shell.js";
import type { Start } from "./start.js";
import { PaperScreen } from "./verify/paper-screen.js";
import { VerifyScreen } from "./verify/verify-screen.js";

export function App({ start, session }: { start: Start; session: Session }): ReactNode {
  const [choice, setChoice] = useState<Choice>(("choice" in start && start.choice) || OPENING);
  const [place, setPlace] = useState<Place | Start["screen"] | null>(start.screen);
  // True until the user leaves the screen, or changes the choice, that the command line asked for.
  const [asCalled, setAsCalled] = useState(true);

  const onFirst = useCallback(
    (refusal: UsageError | null): void => {
      // A usage error in the command line ends the program, as for any other command. A compile error in
      // `watch` is shown on screen instead, so that the user can fix the file and have it reload.
      if (refusal && !(start.screen === "watch" && refusal instanceof CompileError)) session.fail(refusal);
      else session.ready();
    },
    [start, session],
  );
  useEffect(() => {
    if (["learn", "certificate", "scoreboard"].includes(start.screen)) session.ready();
  }, [start, session]);

  const onChoice = (next: Choice): void => {
    setAsCalled(false);
    setChoice(next);
  };
  const onBack = (): void => {
    setAsCalled(false);
    setPlace(null);
  };
  const duel = { choice, onChoice, onBack, onFirst: asCalled ? onFirst : undefined };
  const theorems = asCalled && start.screen === "learn" ? start.theorems : null;
  const screens = {
    watch: <Watch {...duel} />,
    play: (
      <MarksOld choice={choice}>
        <Play {...duel} scored />
      </MarksOld>
    ),
    reply: (
      <MarksOld choice={choice} opponent="algorithm">
        <AdversarySeat {...duel} scored />
      </MarksOld>
    ),
    learn: (
      <Learn lessons={LESSONS.filter(({ theorem }) => theorems?.includes(theorem) ?? true)} onBack={onBack} />
    ),
    check: <Check choice={choice} onChoice={onChoice} onBack={onBack} />,
    scoreboard: start.screen === "scoreboard" && (
      <Check choice={choice} sources={start.sources} onChoice={onChoice} />
    ),
    verify: <VerifyScreen choice={choice} onChoice={onChoice} onBack={onBack} />,
    paper: <PaperScreen onBack={onBack} />,
    sweep: <SweepScreen choice={choice} onBack={onBack} />,
    certificate: start.screen === "certificate" && <Certificate saved={start.saved} onBack={onBack} />,
  };
  return (
    <Shell session={session}>
      <Home choice={choice} onChoice={onChoice} onOpen={setPlace} cover={place && screens[place]} />
    </Shell>
  );
}
