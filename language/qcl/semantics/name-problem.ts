import type { RuleCode } from '../../diagnostics/codes';
import type { Findings } from '../../diagnostics/diagnostic';
import type { Span } from '../../text/span';
import { withSuggestion } from '../../text/spelling';

/** Why a name does not resolve. It has no place of its own, because the name may come from a watch as well as a file. */
export interface NameProblem {
  readonly code: RuleCode;
  /** Which of the words is at fault. */
  readonly word: number;
  readonly message: string;
  /** What that word was probably meant to be. */
  readonly suggestion?: string;
  /** Its only ground is an assumption of ours, so it is never an error. */
  readonly assumed?: boolean;
}

export function reportProblem(findings: Findings, problem: NameProblem, words: readonly Span[]): void {
  const { code, word, message, suggestion } = problem;
  if (problem.assumed) findings.report(code, words[word], message, { severity: 'warning' });
  else findings.reportUnknown(code, words[word], message, suggestion);
}

export function describeProblem({ message, suggestion }: NameProblem): string {
  return withSuggestion(message, suggestion);
}
