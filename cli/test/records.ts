// What `qmove test --format json` prints: one array, with each record on a line of its own as soon as it is known.
// Paths are relative to the working directory, and lines and columns count from 1.
import type { Finding } from '../findings/record';

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** With `--list`. The place is the TEST line. */
export interface ListedRecord extends Place {
  readonly type: 'test';
  readonly name: string;
  readonly endLine: number;
}

/** The place is the TEST line. */
export interface StartRecord extends Place {
  readonly type: 'start';
  readonly name: string;
}

export interface FailureRecord extends Place {
  readonly message: string;
  /** The text of the step at that place. */
  readonly step?: string;
  readonly values: readonly { readonly name: string; readonly value: string }[];
  /** The program's line, where the machine failed the test. */
  readonly cause?: Place;
}

/** Repeats are counted. One caused from outside the program has no place. */
export interface EventRecord extends Partial<Place> {
  readonly code: string;
  /** Simulated ms, of the first and the last occurrence. */
  readonly time: number;
  readonly lastTime: number;
  readonly count: number;
  readonly message: string;
}

export interface ResultRecord extends Place {
  readonly type: 'result';
  readonly name: string;
  /** `error`: it could not be run, and `failure` gives the first reason. */
  readonly status: 'passed' | 'failed' | 'error';
  /** On the clock. */
  readonly durationMs: number;
  readonly simulatedMs: number;
  readonly failure?: FailureRecord;
  readonly events: readonly EventRecord[];
}

/** An error in a test file or in its target. */
export interface ProblemRecord extends Finding {
  readonly type: 'problem';
}

/** One for each unit or block program, with `--coverage` or `--show-coverage`. */
export interface CoverageRecord {
  readonly type: 'coverage';
  readonly file: string;
  readonly lines: readonly { readonly line: number; readonly hits: number }[];
}

/** The last of a run. */
export interface SummaryRecord {
  readonly type: 'summary';
  readonly passed: number;
  readonly failed: number;
  readonly errors: number;
  readonly durationMs: number;
}

export type TestRecord = ListedRecord | StartRecord | ResultRecord | ProblemRecord | CoverageRecord | SummaryRecord;
