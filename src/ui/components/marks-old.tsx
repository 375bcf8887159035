// A game by hand cannot be played again without losing the user's moves, so a save only marks it as old.
import { type ReactNode, useContext, useMemo, useState } from "react";
import { loadAdversary, loadAlgorithm } from "../../players/load.js";
import type { Role } from "../../support/messages/faults.js";
import { styled, widthOf } from "../../support/text/line.js";
import { type Study, useStudy } from "../hooks/use-study.js";
import { type Choice, withOptions } from "../live/choice.js";
import { NoticeContext } from "../shell.js";

const OLD = styled("latest", "This game is old: your opponent's file was saved since. R starts again.");

/** `useStudy` follows the files that the game names. This adds those that they import. */
const followImports: Study<void> = async ({ runner, follow }, { algorithm, options }) => {
  if (options.vs !== undefined) follow((await loadAdversary(runner, { vs: options.vs })).files);
  if (typeof algorithm === "string" && algorithm !== "")
    follow((await loadAlgorithm(runner, algorithm, options)).files);
};

interface Props {
  readonly choice: Choice;
  /** The user stands in for the other player, whose saves therefore do not count. */
  readonly opponent?: Role;
  readonly children: ReactNode;
}

export function MarksOld({ choice, opponent = "adversary", children }: Props): ReactNode {
  const game = useMemo(
    () =>
      opponent === "adversary"
        ? { ...choice, algorithm: "" }
        : withOptions(choice, { vs: undefined, list: undefined, formula: undefined }),
    [choice, opponent],
  );
  const { saves } = useStudy(followImports, game);
  const [start, setStart] = useState({ game, saves });
  if (start.game !== game) setStart({ game, saves });
  const notice = useContext(NoticeContext);
  const isOld = start.game === game && saves > start.saves;
  return <NoticeContext value={isOld && widthOf(notice) === 0 ? OLD : notice}>{children}</NoticeContext>;
}
