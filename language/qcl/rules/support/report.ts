import { type Diagnostic, Findings, type RelatedPlace } from '../../../diagnostics/diagnostic';
import { t } from '../../../i18n';
import { type Span, spanOf } from '../../../text/span';
import type { Fact } from '../../flow/fact';
import type { Interval } from '../../flow/interval';
import type { Team } from '../../flow/team';
import { TYPE_RANGES } from '../../values';

/** The findings of one task's flow, which are kept for as long as that flow would stay the same. */
export class Report extends Findings {
  private readonly deferred: ((team: Team, findings: Findings) => void)[] = [];

  /** For a finding that depends on other units' text, which may change while this flow stays the same. */
  later(report: (team: Team, findings: Findings) => void): void {
    this.deferred.push(report);
  }

  findingsIn(team: Team): Diagnostic[] {
    const findings = new Findings(this.file);
    for (const report of this.deferred) report(team, findings);
    return [...this.all, ...findings.all];
  }

  place(span: Span, message: string): RelatedPlace {
    return { file: this.file, span: spanOf(span), message };
  }

  /** The line that gave a variable or member its value, if there is one. */
  origin(name: string, fact: Fact | undefined): RelatedPlace[] {
    return fact?.cause ? [this.place(fact.cause.statement, t('From here {0} is {1}.', name, showValues(fact)))] : [];
  }
}

export function showValues({ min, max }: Interval): string {
  if (min === max) return String(min);
  const ends = Object.values(TYPE_RANGES).slice(2);
  if (ends.some((range) => range.max === max)) return t('{0} or more', min);
  return ends.some((range) => range.min === min) ? t('{0} or less', max) : t('{0} to {1}', min, max);
}
