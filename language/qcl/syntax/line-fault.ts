import type { RuleCode } from '../../diagnostics/codes';
import { Findings } from '../../diagnostics/diagnostic';
import type { Span } from '../../text/span';

/** Ends the parsing of one line. It is no `Error`, whose stack trace would make a file full of faults slow. */
export class LineFault {
  constructor(
    readonly span: Span,
    readonly message: string,
    readonly code: RuleCode = 'syntax',
    /** Text that mends the fault when it replaces the span. */
    readonly replacement?: string,
  ) {}

  reportTo(findings: Findings): void {
    findings.report(this.code, this.span, this.message, findings.replacing(this.span, this.replacement));
  }
}
