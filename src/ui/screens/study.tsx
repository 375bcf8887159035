// `verify` and `sweep` on the chosen players.
import { type ReactNode, useMemo } from "react";
import { Pager } from "../components/pager.js";
import { useWidth } from "../components/text.js";
import { pendingWords, type Study, useStudy } from "../hooks/use-study.js";
import type { Choice } from "../live/choice.js";

export interface Report {
  readonly title: string;
  text(width: number): string;
}

interface Props {
  readonly title: string;
  readonly study: Study<Report>;
  readonly choice: Choice;
  onBack(): void;
}

/** A study's progress, and then its report. */
export function StudyPager({ title, study, choice, onBack }: Props): ReactNode {
  const width = useWidth();
  const state = useStudy(study, choice);
  const [{ result }, words] = [state, pendingWords(state)];
  const report = useMemo(() => result?.text(width), [result, width]);
  return <Pager title={result?.title ?? title} content={report ?? words} onBack={onBack} />;
}
