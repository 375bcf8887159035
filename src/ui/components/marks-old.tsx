// A game by hand cannot be played again without losing the user's moves, so a save only marks it as old.
import { type ReactNode, useContext, useMemo, useState } from "react";
import { loadAdversary } from "../../players/load.js";
import { styled, widthOf } from "../../support/text/line.js";
import { type Study, useStudy } from "../hooks/use-study.js";
import type { Choice } from "../live/choice.js";
import { NoticeContext } from "../shell.js";

const OLD = styled("latest", "This game is old: the adversary's file was saved since. R starts again.");

const followAdversary: Study<void> = async ({ runner, follow }, { options: { vs } }) => {
  if (vs !== undefined) follow((await loadAdversary(runner, { vs })).files);
};

export function MarksOld({ choice, children }: { choice: Choice; children: ReactNode }): ReactNode {
  // The chosen algorithm takes no part in a game by hand, so its saves do not count.
  const game = useMemo(() => ({ ...choice, algorithm: "" }), [choice]);
  const { saves } = useStudy(followAdversary, game);
  const [start, setStart] = useState({ game, saves });
  if (start.game !== game) setStart({ game, saves });
  const notice = useContext(NoticeContext);
  const isOld = start.game === game && saves > start.saves;
  return <NoticeContext value={isOld && widthOf(notice) === 0 ? OLD : notice}>{children}</NoticeContext>;
}
