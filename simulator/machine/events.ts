import type { RuleCode } from '../../language/diagnostics/codes';

/** The line counts from 0. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

export type EventCode =
  | Extract<
      RuleCode,
      | 'command-refused'
      | 'out-of-range'
      | 'write-condition'
      | 'lost-command'
      | 'resource-conflict'
      | 'parameter-conflict'
    >
  | 'watchdog'
  | 'not-simulated'
  | 'following-error'
  | 'block-warning'
  /** These two stop the machine. */
  | 'cpu-error'
  | 'block-fatal';

export interface MachineEvent {
  readonly code: EventCode;
  readonly time: number;
  readonly message: string;
  /** The line that caused it, and the task that ran that line. Absent if the cause came from outside. */
  readonly source?: SourceLine;
  readonly task?: number;
}

export function isFault({ code }: MachineEvent): boolean {
  return code === 'cpu-error' || code === 'block-fatal';
}
