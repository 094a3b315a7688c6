import type { RuleCode, Severity } from '../../language/diagnostics/codes';

/** A diagnostic as scripts see it. The path is relative to the working directory, and positions count from 1. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** Just past the last character. */
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: RuleCode;
  readonly message: string;
}
