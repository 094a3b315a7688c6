// Why a condition of a command or a write fails, and what to do about it.
import { describeTest } from '../../../catalogue/display';
import type { Fix, RelatedPlace } from '../../../diagnostics/diagnostic';
import { t } from '../../../i18n';
import type { DeviceModel } from '../../flow/device-model';
import { brings, type Check, type CommandRow } from '../../flow/device-table';
import type { Fact } from '../../flow/fact';
import { compare, covers } from '../../flow/interval';
import type { Statement, UnitSyntax } from '../../syntax/ast';
import { codeOfTest, linesBefore } from './edits';
import type { Report } from './report';

export class FailedCondition {
  constructor(
    private readonly model: DeviceModel,
    private readonly check: Check,
    private readonly fact: Fact,
  ) {}

  /** `st_emrg = 0`. */
  get need(): string {
    return describeTest(this.check.condition);
  }

  get code(): string {
    return codeOfTest(this.model.symbol, this.check.condition);
  }

  /** `EMRG on line 41 set it`. */
  get reason(): string {
    const { cause } = this.fact;
    if (!cause) {
      const untouched =
        covers(this.model.table.atPowerUp[this.check.slot], this.fact) && this.fact.min === this.fact.max;
      return untouched ? t('nothing has changed it since power-up') : t('that is never so here');
    }
    const { statement } = cause;
    const line = statement.line + 1;
    if (statement.kind === 'assign') return t('the write on line {0} rules that out', line);
    if (statement.kind !== 'command') return t('the test on line {0} rules that out', line);
    const name = statement.command.key;
    return cause.value === 0 ? t('{0} on line {1} cleared it', name, line) : t('{0} on line {1} set it', name, line);
  }

  get advice(): string {
    const { remedy } = this;
    if (remedy) return t('Send {0} {1} first.', remedy.command.name, this.model.symbol.name);
    return this.mendsItself ? t('Wait for it first: WAIT {0}.', this.code) : '';
  }

  related(report: Report): RelatedPlace[] {
    return report.origin(`${this.model.symbol.name}:${this.check.condition.member}`, this.fact);
  }

  fixes(syntax: UnitSyntax, { line }: Statement): Fix[] {
    const { remedy } = this;
    if (!remedy) return this.mendsItself ? [this.waiting(syntax, line)] : [];
    const command = `${remedy.command.name} ${this.model.symbol.name}`;
    return [
      {
        title: t('Send {0} first, and wait for it', command),
        edits: [linesBefore(syntax, line, [command, `WAIT ${this.code}`])],
      },
    ];
  }

  waiting(syntax: UnitSyntax, line: number): Fix {
    const wait = `WAIT ${this.code}`;
    return { title: t('Insert {0}', wait), edits: [linesBefore(syntax, line, [wait])] };
  }

  /** As the end of a move brings st_still. EMRG would too, and is not the advice to give. */
  private get mendsItself(): boolean {
    const { slot, operator, other } = this.check;
    if (typeof other === 'number') return false;
    return this.model.table.drift.some(
      (change) => change.slot === slot && compare(change.values, operator, other) !== 'fails',
    );
  }

  private get remedy(): CommandRow | undefined {
    return this.mendsItself ? undefined : this.model.table.rows.find((row) => brings(row, this.check, 'holds'));
  }
}
