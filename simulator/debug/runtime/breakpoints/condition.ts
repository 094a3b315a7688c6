import { t } from '../../../../language/i18n';
import { UserError } from '../../../machine/user-error';
import type { Names } from '../../../machine/variable';
import { compilePassive } from '../values/passive';

export interface ConditionTexts {
  readonly condition?: string;
  readonly hitCondition?: string;
}

const COMPARISONS: Readonly<Record<string, (hits: number, count: number) => boolean>> = {
  '= == EQ': (hits, count) => hits === count,
  '!= <> NEQ': (hits, count) => hits !== count,
  '> GT': (hits, count) => hits > count,
  '>= GE': (hits, count) => hits >= count,
  '< LT': (hits, count) => hits < count,
  '<= LE': (hits, count) => hits <= count,
  '%': (hits, count) => hits % count === 0,
};

const REMEMBERED_HITS = 100_000;

/** Decides whether a breakpoint that is reached counts: by its condition, then by how often that has held. */
export class BreakpointCondition {
  private readonly condition?: { read(): number };
  private readonly hitTest?: (hits: number) => boolean;
  /** The moments of the latest hits, so that the count goes back in time too. */
  private moments: number[] = [];
  private earlierHits = 0;

  /** Throws UserError. */
  constructor({ condition, hitCondition }: ConditionTexts, names: Names, task?: number) {
    if (condition?.trim()) this.condition = compilePassive(names, condition, task);
    if (hitCondition?.trim()) this.hitTest = parseHitCondition(hitCondition.trim());
  }

  /** Counts the hit. Throws UserError if the condition cannot be worked out. */
  passes(moment: number): boolean {
    if (this.condition?.read() === 0) return false;
    if (!this.hitTest) return true;
    if (this.moments.push(moment) === 2 * REMEMBERED_HITS) {
      this.earlierHits += this.moments.splice(0, REMEMBERED_HITS).length;
    }
    return this.hitTest(this.earlierHits + this.moments.length);
  }

  /** The same question about the past, which counts nothing. */
  passed(moment: number): boolean {
    if (!this.hitTest) return this.condition?.read() !== 0;
    const hits = this.hitsUpTo(moment);
    return this.moments[hits - 1] === moment && this.hitTest(this.earlierHits + hits);
  }

  rewind(moment: number): void {
    this.moments.length = this.hitsUpTo(moment);
    if (this.moments.length === 0) this.earlierHits = 0;
  }

  private hitsUpTo(moment: number): number {
    let [low, high] = [0, this.moments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.moments[middle] <= moment) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function parseHitCondition(text: string): (hits: number) => boolean {
  const [, sign = '', digits] = /^([^\d\s]*)\s*(\d+)$/.exec(text) ?? [];
  const spellings = Object.keys(COMPARISONS).find((key) => key.split(' ').includes(sign.toUpperCase() || '='));
  if (!digits || !spellings || (sign === '%' && Number(digits) === 0)) {
    throw new UserError(
      t('"{0}" is not a hit count. Write 5 for the fifth hit, >= 5 from then on, or % 5 for every fifth.', text),
    );
  }
  return (hits) => COMPARISONS[spellings](hits, Number(digits));
}
