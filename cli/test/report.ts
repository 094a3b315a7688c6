import type { Diagnostic } from '../../language/diagnostics/diagnostic';
import { findingOf } from '../findings/findings';
import type { ProblemRecord, TestRecord } from './records';

/** Shows a test run as it goes. */
export interface Report {
  problem(diagnostic: Diagnostic): void;
  record(record: Exclude<TestRecord, ProblemRecord>): void;
  close?(): void;
}

/** A comma leads each record but the first, so that a line is whole as soon as its record is known. */
export class JsonReport implements Report {
  private separator = '';

  constructor() {
    process.stdout.write('[\n');
  }

  problem(diagnostic: Diagnostic): void {
    this.record({ type: 'problem', ...findingOf(diagnostic) });
  }

  record(record: TestRecord): void {
    process.stdout.write(`${this.separator}${JSON.stringify(record)}\n`);
    this.separator = ',';
  }

  close(): void {
    process.stdout.write(']\n');
  }
}
