import type { Command, DeviceDescription, Member } from '../../../language/catalogue/description';
import type { DeviceSymbol } from '../../../language/qcl/semantics/model';
import type { Variable } from '../../machine/variable';
import type { DeviceView } from '../../machine/views';
import type { Device, Origin } from '../device';
import type { Model, ModelContext } from '../model';
import { CommandTable } from './commands';
import { createView, memberVariables, plantVariables } from './view';
import { WriteTable } from './writes';

/** Runs a device from its description. With an empty model, the description is all that the device does. */
export class Gate implements Device {
  readonly symbol: DeviceSymbol;
  readonly values: Float64Array;
  readonly pending: Float64Array;
  readonly sampleTime: number;
  readonly view: DeviceView;
  private readonly commands: CommandTable;
  private readonly writes: WriteTable;
  private readonly variables: readonly Variable[];

  constructor(
    private readonly description: DeviceDescription,
    private readonly context: ModelContext,
    readonly model: Model,
  ) {
    this.symbol = context.symbol;
    this.values = context.memory.values;
    this.sampleTime = context.sampleTime;
    this.commands = new CommandTable(description, context, model);
    this.pending = this.commands.pending;
    this.writes = new WriteTable(context, model, this.commands);
    this.variables = memberVariables(context, this.writes);
    this.view = createView(description, context, this.variables, plantVariables(context), this.commands);
  }

  write(member: number, value: number, origin: Origin): void {
    this.writes.write(member, value, origin);
  }

  send(command: number, origin: Origin): void {
    this.commands.post(command, origin);
    if (this.description.immediate) this.takeCommands();
  }

  sample(time: number): void {
    this.model.sense?.(time);
    this.writes.retry();
    if (this.pending[0] !== 0) this.takeCommands();
    this.model.act?.();
  }

  powerCycle(): void {
    this.pending.fill(0);
    this.context.memory.powerCycle();
    this.model.powerUp?.();
  }

  memberNumber(member: Member): number {
    return this.context.memory.slot(member.name);
  }

  commandNumber(command: Command): number {
    return (this.description.commands ?? []).findIndex(({ name }) => name === command.name);
  }

  memberVariable(member: Member): Variable {
    return this.variables[this.memberNumber(member)];
  }

  plantVariable(setting: string): Variable {
    return this.view.plant[this.context.plant.slot(setting)];
  }

  private takeCommands(): void {
    for (let index = 0; index < this.commands.length; index++) {
      if (!this.commands.isPending(index)) continue;
      this.commands.take(index);
      this.writes.retry();
    }
  }
}
