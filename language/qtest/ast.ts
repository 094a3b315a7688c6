import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Assignment, Expression, Reference } from '../qcl/syntax/ast';
import type { Action } from '../qcl/syntax/fragments';
import type { Span } from '../text/span';

export interface Duration extends Span {
  /** Whole ticks. */
  readonly ms: number;
}

/** A step that acts on the machine at once. `qmove run --at` takes these too. */
export type Stimulus = Span &
  (
    | { readonly kind: 'action'; readonly action: Action }
    | { readonly kind: 'force'; readonly action: Assignment }
    | { readonly kind: 'release'; readonly place: Reference }
    | { readonly kind: 'powercycle' }
  );

/** One line of a test. The span leaves out its indentation and comment. */
export type Step =
  | Stimulus
  | (Span & { readonly kind: 'run'; readonly duration: Duration })
  | (Span & { readonly kind: 'wait'; readonly condition: Expression; readonly within?: Duration })
  | (Span & { readonly kind: 'expect' | 'always'; readonly condition: Expression });

export interface TestCase {
  readonly name: string;
  /** Of the name, on the TEST line. */
  readonly span: Span;
  /** The line of ENDTEST; if that is missing, the last line of the test. */
  readonly endLine: number;
  /** Those that parsed. */
  readonly steps: readonly Step[];
}

export interface TestSyntax {
  readonly file: string;
  readonly lines: readonly string[];
  /** The TARGET line's path, as written but without quotes. */
  readonly target?: { readonly path: string; readonly span: Span };
  readonly tests: readonly TestCase[];
  readonly diagnostics: readonly Diagnostic[];
}

export const STEP_KEYWORDS = ['RUN', 'WAIT', 'EXPECT', 'ALWAYS', 'FORCE', 'RELEASE', 'POWERCYCLE'] as const;

export const DEFAULT_WAIT_MS = 60_000;

export function isStimulus(step: Step): step is Stimulus {
  return step.kind === 'action' || step.kind === 'force' || step.kind === 'release' || step.kind === 'powercycle';
}
