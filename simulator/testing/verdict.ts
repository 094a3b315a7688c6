import type { SourceLine } from '../machine/events';

export interface NamedValue {
  readonly name: string;
  /** With its unit or meaning. */
  readonly value: string;
}

export interface Failure {
  /** `expect`, `always` and `wait`: that step's condition. `event`: the machine's. `step`: it could not be carried out. */
  readonly kind: 'expect' | 'always' | 'wait' | 'event' | 'step';
  /** The step, in the test file. */
  readonly source: SourceLine;
  /** In the user's language, with the simulated time. */
  readonly message: string;
  /** Of each name in the step. */
  readonly values: readonly NamedValue[];
  /** The program's line, where the machine failed the test. */
  readonly cause?: SourceLine;
}

export interface Verdict {
  readonly name: string;
  /** Simulated ms. */
  readonly time: number;
  readonly failure?: Failure;
}
