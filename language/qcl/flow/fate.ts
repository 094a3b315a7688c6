// What becomes of a command. The device takes it at its next sample, together with whatever else has been sent by then.
import { assignedBy, sentBy, type Instruction } from '../semantics/instructions';
import type { DeviceSymbol } from '../semantics/model';
import type { CommandStatement } from '../syntax/ast';
import type { DeviceModel } from './device-model';
import type { DeviceState } from './device-state';
import { type Change, type Check, type CommandRow, tableOf, verdictOf } from './device-table';
import { factOf, type Facts } from './fact';
import type { Flow } from './flow';
import { disturb, joinAll, type Sent, takeCommands } from './sample';
import type { State } from './state';

export interface Refusal {
  readonly check: Check;
  /** As the command finds them. */
  readonly facts: Facts;
}

/** How far to look for commands that certainly join this one's sample, and for those that may. */
const NEAR = 30;
const FAR = 500;

export class Fate {
  readonly model: DeviceModel;
  readonly state: DeviceState;
  private readonly place: number;
  /** Sent by the lines that follow at once. */
  readonly companions: readonly Sent[];

  /** Undefined unless the instruction is a device's command that can run. */
  static of(flow: Flow, index: number): Fate | undefined {
    const instruction = flow.code.instructions[index];
    const state = flow.known(index);
    if (instruction.op !== 'command' || !state) return undefined;
    const resolution = flow.unit.commands.get(instruction.command);
    if (resolution?.kind !== 'device') return undefined;
    const row = tableOf(resolution.device).rowOf(resolution.command);
    return new Fate(flow, index, instruction.command, resolution.device, row, state);
  }

  private constructor(
    private readonly flow: Flow,
    private readonly index: number,
    readonly statement: CommandStatement,
    readonly device: DeviceSymbol,
    readonly row: CommandRow,
    state: State,
  ) {
    this.place = flow.task.placeOf(device);
    this.model = flow.task.models[this.place];
    this.state = state.devices[this.place];
    this.companions = this.model.immediate ? [] : this.findCompanions();
  }

  /** What the command finds if nothing else happens before the sample. With `trusting`, the task's last tests still hold. */
  atLine(trusting = false): Facts {
    const view = (facts: Facts): Facts =>
      trusting ? facts.map((fact) => (fact.seen ? factOf(fact.seen) : fact)) : facts;
    return joinAll(this.cases(view, []));
  }

  /** Why it is refused, if it is whatever else happens, and not merely for having nothing to do. */
  refusal(): Refusal | undefined {
    const { model } = this;
    const undisturbed = this.refusalIn(this.cases((facts) => facts, []));
    if (!undisturbed || model.immediate) return undisturbed;
    const { commands, writes } = this.findFollowers();
    const view = (facts: Facts): Facts => disturb(model.beforeSample(facts), writes);
    return this.refusalIn(this.cases(view, [...model.foreign, ...commands]));
  }

  private cases(view: (facts: Facts) => Facts, extra: readonly Sent[]): Facts[] {
    return this.state.flatMap(({ pending, facts }) => {
      const own = [...pending, ...this.companions];
      const certain = new Map(own.filter((sent) => sent.certain).map((sent) => [sent.row, sent]));
      const possible = [...own, ...extra].filter((sent) => !certain.has(sent.row));
      const earlier = [...certain.values(), ...possible].filter(({ row }) => row.priority < this.row.priority);
      return takeCommands(this.model.table, view(facts), earlier);
    });
  }

  private refusalIn(cases: readonly Facts[]): Refusal | undefined {
    const { checks } = this.row;
    const refusals: Refusal[] = [];
    for (const facts of cases) {
      if (checks.some((check) => check.condition.redundant && verdictOf(facts, check) !== 'holds')) return undefined;
      const check = checks.find((candidate) => verdictOf(facts, candidate) === 'fails');
      if (!check) return undefined;
      refusals.push({ check, facts });
    }
    return refusals.find(({ check, facts }) => facts[check.slot].cause) ?? refusals[0];
  }

  private rowSentBy(instruction: Instruction): CommandRow | undefined {
    const resolution = sentBy(this.flow.unit, instruction);
    return resolution?.kind === 'device' && resolution.device === this.device
      ? this.model.table.rowOf(resolution.command)
      : undefined;
  }

  private findCompanions(): Sent[] {
    const { flow } = this;
    const companions: Sent[] = [];
    for (let index = this.index + 1; index < this.index + NEAR; index++) {
      const instruction = flow.code.instructions[index];
      if (instruction.op !== 'assign' && instruction.op !== 'command') break;
      const mayPause = flow.nodesOf(index).some((node) => flow.task.mayYield(node, flow.states.get(node) as State));
      if (mayPause || flow.nodesOf(index - 1).some((node) => node.late)) break;
      const row = this.rowSentBy(instruction);
      if (row) companions.push({ row, certain: true, statement: instruction.statement });
    }
    return companions;
  }

  /** What this task may still send and write before the sample is certain to have run. */
  private findFollowers(): { commands: Sent[]; writes: Change[] } {
    const { flow, model, place } = this;
    const { activity } = flow.task;
    const use = activity.useOf(this.device);
    const nodes = new Set(flow.nodesOf(this.index).flatMap((node) => node.next));
    const [rows, slots] = [new Set<CommandRow>(), new Set<number>()];
    let unbounded = false;
    for (const node of nodes) {
      const { instruction, index } = node;
      const state = flow.states.get(node);
      if (!state || (activity.reads[index].includes(place) && instruction.op !== 'library')) continue;
      if (instruction.op === 'wait' && flow.task.durationOf(instruction.condition, state) >= model.sampleTime) continue;
      if ((unbounded = nodes.size > FAR || instruction.op === 'library' || activity.upsets.has(index))) break;
      const row = this.rowSentBy(instruction);
      if (row) rows.add(row);
      const target = assignedBy(flow.unit, instruction);
      if (target?.kind === 'member' && target.device === this.device) slots.add(model.table.slot(target.member.name));
      for (const next of node.next) nodes.add(next);
    }
    const written = !unbounded ? slots : use.anything ? model.table.members.keys() : use.writes.keys();
    return {
      commands: [...(unbounded ? use.commands : rows)].map((row) => ({ row, certain: false })),
      writes: [...written].map((slot) => ({ slot, values: model.table.unknown[slot] })),
    };
  }
}
