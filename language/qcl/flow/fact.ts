// What is known of one variable or member.
import type { Statement } from '../syntax/ast';
import { TYPE_RANGES, type ValueType } from '../values';
import { covers, hull, type Interval } from './interval';

/** A line of the unit that is being followed. */
export interface Cause {
  readonly statement: Statement;
  /** For a command: the value that it gives. */
  readonly value?: number;
}

export interface Fact extends Interval {
  readonly cause: Cause | undefined;
  /** A parameter that no task may have written yet. It sets no bound for another. */
  readonly unwritten: boolean;
  /**
   * What the task last saw, where that may have changed since. It proves nothing: it tells a command that the program
   * has tested for from one that it has not.
   */
  readonly seen: Interval | undefined;
}

export function factOf({ min, max }: Interval, cause?: Cause, unwritten = false, seen?: Interval): Fact {
  return { min, max, cause, unwritten, seen };
}

/** Gives `a` itself if that covers `b`. With a type, an end that moves goes to the type's own, so that loops settle. */
export function joinFacts(a: Fact, b: Fact, widenTo?: ValueType): Fact {
  if (a === b) return a;
  const seenA = a.seen ?? a;
  const seenB = b.seen ?? b;
  const same = covers(a, b);
  if (same && covers(seenA, seenB) && (a.unwritten || !b.unwritten)) return a;
  const seen = a.seen || b.seen ? grown(seenA, seenB, widenTo) : undefined;
  return factOf(grown(a, b, widenTo), same ? a.cause : (b.cause ?? a.cause), a.unwritten || b.unwritten, seen);
}

function grown(a: Interval, b: Interval, widenTo: ValueType | undefined): Interval {
  if (!widenTo) return hull(a, b);
  const { min, max } = TYPE_RANGES[widenTo];
  return { min: b.min < a.min ? min : a.min, max: b.max > a.max ? max : a.max };
}

/** Something outside the task may have given it one of these values. */
export function disturbed(fact: Fact, values: Interval): Fact {
  if (covers(fact, values)) return fact;
  const cause = fact.cause?.value === undefined ? undefined : fact.cause;
  return factOf(hull(fact, values), cause, fact.unwritten, fact.seen ?? { min: fact.min, max: fact.max });
}

/** Stands for a member that the task never asks about. */
export const IGNORED = factOf({ min: -Infinity, max: Infinity }, undefined, true);

/** The facts of a device, by slot. They end at the last member that is followed. */
export type Facts = readonly Fact[];
