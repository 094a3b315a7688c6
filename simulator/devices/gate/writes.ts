import type { Member } from '../../../language/catalogue/description';
import { outOfRangeMessage } from '../../../language/catalogue/display';
import { localized, t } from '../../../language/i18n';
import { isWhole, storeAs } from '../../../language/qcl/values';
import { type Origin, OUTSIDE } from '../device';
import type { Model, ModelContext } from '../model';
import { allHold, type Check, compileChecks, explainFailures, RangeCheck } from './checks';
import type { CommandTable } from './commands';

interface Row {
  readonly member: Member;
  readonly range: RangeCheck;
  readonly checks: readonly Check[];
}

/** Writes to a device's members. Each is stored, in range or not, and takes effect when its conditions hold. */
export class WriteTable {
  private readonly rows: readonly Row[];
  private readonly waitingValues: Float64Array;
  private readonly origins: Float64Array;
  private readonly state;

  constructor(
    private readonly context: ModelContext,
    private readonly model: Model,
    private readonly commands: CommandTable,
  ) {
    const { memory, host } = context;
    this.rows = memory.members.map((member) => ({
      member,
      range: new RangeCheck(member, memory),
      checks: compileChecks(member.conditions, memory),
    }));
    this.waitingValues = host.store.cells(this.rows.length);
    this.origins = host.store.cells(this.rows.length);
    this.state = host.store.record({ anyWaiting: 0 });
  }

  write(slot: number, given: number, origin: Origin): void {
    const { member, range } = this.rows[slot];
    const { memory } = this.context;
    const value = storeAs(member.type, given);
    const unwrapped = isWhole(member.type) ? Math.trunc(given) : value;
    if (!range.admits(unwrapped)) this.reportRange(member, unwrapped, origin);
    if (member.ignoresWrites) return;
    if (value !== memory.values[slot]) this.commands.noteChange();
    // Programs refresh the speed or the target on every turn, and writing what is in effect loses nothing.
    const repeated = member.proviso && !member.changesByItself && value === memory.inEffect[slot];
    if (!this.store(slot, value, origin) && !repeated) this.reportWait(slot, origin);
  }

  /** Sets a member with no event, whatever its access. */
  hold(slot: number, given: number): void {
    const { member } = this.rows[slot];
    const value = storeAs(member.type, given);
    if (member.access === 'read' || member.ignoresWrites) this.context.memory.set(slot, value);
    else this.store(slot, value, OUTSIDE);
  }

  /** Gives effect to the waiting writes whose conditions now hold. */
  retry(): void {
    if (this.state.anyWaiting === 0) return;
    this.state.anyWaiting = 0;
    const { waiting } = this.context.memory;
    for (let slot = 0; slot < this.rows.length; slot++) {
      if (waiting[slot] === 0) continue;
      if (this.isAllowed(slot, this.waitingValues[slot]))
        this.apply(slot, this.waitingValues[slot], this.origins[slot]);
      else this.state.anyWaiting = 1;
    }
  }

  /** Whether it took effect. */
  private store(slot: number, value: number, origin: Origin): boolean {
    if (this.isAllowed(slot, value)) {
      this.apply(slot, value, origin);
      return true;
    }
    const { memory } = this.context;
    memory.values[slot] = this.waitingValues[slot] = value;
    memory.written[slot] = memory.waiting[slot] = this.state.anyWaiting = 1;
    this.origins[slot] = origin;
    return false;
  }

  private isAllowed(slot: number, value: number): boolean {
    const { member, checks } = this.rows[slot];
    return allHold(checks) && (member.proviso === undefined || this.model.allowsWrite?.(slot, value) !== false);
  }

  private apply(slot: number, value: number, origin: Origin): void {
    this.context.memory.set(slot, value);
    this.model.written?.(slot, origin);
  }

  private reportRange(member: Member, value: number, origin: Origin): void {
    const { memory, host, symbol } = this.context;
    const boundValue = (name: string): number | undefined =>
      memory.written[memory.slot(name)] === 1 ? memory.values[memory.slot(name)] : undefined;
    host.emit('out-of-range', outOfRangeMessage(symbol.name, member, value, boundValue), origin);
  }

  private reportWait(slot: number, origin: Origin): void {
    const { member, checks } = this.rows[slot];
    const { host, symbol } = this.context;
    const failing = checks.filter((check) => !check.holds());
    // As in CALON followed at once by a write to vout, which takes effect in the same sample as the command.
    if (failing.length > 0 && failing.every((check) => this.commands.willSatisfy(check))) return;
    const reason = failing.length > 0 ? t('It needs {0}.', explainFailures(failing)) : localized(member.proviso ?? '');
    const message = t(
      'The write to {0} is stored, but has no effect yet. {1}',
      `${symbol.name}:${member.name}`,
      reason,
    );
    host.emit('write-condition', message, origin);
  }
}
