import { ExplainedError } from '../language/explained-error';

export const Exit = {
  fine: 0,
  /** Errors were found, a test failed, or the machine faulted. */
  failed: 1,
  /** Bad usage, or a target that cannot be loaded. */
  refused: 2,
  /** What shells give for Ctrl-C. */
  interrupted: 130,
} as const;

export type Exit = (typeof Exit)[keyof typeof Exit];

export function worstOf(a: Exit, b: Exit): Exit {
  return a > b ? a : b;
}

/** Ends the command with exit 2. The message is in the user's language. */
export class Refusal extends ExplainedError {}
