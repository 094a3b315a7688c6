import type { Referent } from './model';
import type { NameProblem } from './name-problem';

export interface Lookup<Meaning> {
  readonly resolution: Meaning;
  /** What each word names, as far as that is known. */
  readonly referents: readonly (Referent | undefined)[];
  readonly problem?: NameProblem;
}

export const UNKNOWN = { kind: 'unknown' } as const;

export function failure(referents: readonly (Referent | undefined)[], problem: NameProblem): Lookup<typeof UNKNOWN> {
  return { resolution: UNKNOWN, referents, problem };
}
