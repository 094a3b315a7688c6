// One task followed through: what is known at each of its instructions.
import { successorsOf, type Code } from '../semantics/instructions';
import { lowerUnit } from '../semantics/lower';
import type { Unit } from '../semantics/model';
import { extended, graphOf, type Graph, type Node } from './graph';
import { Interpreter } from './interpreter';
import { reach } from './reach';
import { Budget, MOST_DEVICES, solve } from './solve';
import type { State } from './state';
import type { Team } from './team';

export class Flow {
  readonly unit: Unit;
  readonly code: Code;
  /** Absent if the unit is past what can be followed. Nothing is then known at any line. */
  readonly graph?: Graph;
  /** On entry to each node that can run. */
  readonly states: ReadonlyMap<Node, State>;
  /** For the searches that rules make. */
  readonly budget?: Budget;
  private readonly copies: (Node[] | undefined)[];
  private readonly joined: (State | undefined)[];
  private enabled?: ReadonlySet<number>;

  constructor(readonly task: Interpreter) {
    this.unit = task.unit;
    const { instructions } = (this.code = lowerUnit(task.unit.scope));
    const graph = task.models.length > MOST_DEVICES ? undefined : graphOf(this.code);
    const states = graph && solve(task, [[graph.nodes[0], task.start]], Budget.of(graph));
    this.graph = states && graph;
    this.budget = this.graph && Budget.of(this.graph);
    this.states = states ?? new Map();
    this.copies = instructions.map(() => undefined);
    this.joined = instructions.map(() => undefined);
    for (const node of this.graph?.nodes ?? []) {
      const state = this.states.get(node);
      if (!state) continue;
      this.copies[node.index] = extended(this.copies[node.index], node);
      this.joined[node.index] = task.join(this.joined[node.index], task.arrive(node, state));
    }
  }

  /** The nodes of an instruction that can run: one for each call of its SUB. */
  nodesOf(index: number): readonly Node[] {
    return this.copies[index] ?? [];
  }

  /** What holds whenever the instruction does its work. Undefined if it never does. */
  known(index: number): State | undefined {
    return this.joined[index];
  }

  /**
   * The same, but a line that only an earlier mistake or a missing call keeps from running is given a state too, in
   * which nothing is known. Undefined is left for code that a test switches off, as `IF COUNT GT 0` does.
   */
  stateAt(index: number): State | undefined {
    if (this.joined[index]) return this.joined[index];
    const { instructions } = this.code;
    this.enabled ??= reach([0, ...unenteredOf(this.unit, this.code)], (at) =>
      instructions[at].op === 'wait' ? [at + 1] : this.openEdges(at),
    );
    return this.enabled.has(index) ? this.task.unknown : undefined;
  }

  /** The instructions that may follow one. A test of a device is a precaution, so it is taken to go either way. */
  openEdges(index: number): number[] {
    const instruction = this.code.instructions[index];
    const all = successorsOf(instruction, index);
    const isTest = instruction.op === 'branch' || instruction.op === 'switch' || instruction.op === 'wait';
    if (!isTest || this.task.activity.reads[index].length > 0) return all;
    const outcomes = this.task.outcomes(instruction, this.joined[index] ?? this.task.unknown);
    return all.filter((_, edge) => outcomes[edge]);
  }
}

/** The instructions that nothing leads to, and the start of each SUB that nothing calls. */
function unenteredOf({ scope }: Unit, { instructions, entries }: Code): number[] {
  const [entered, called] = [new Uint8Array(instructions.length), new Uint8Array(instructions.length)];
  instructions.forEach((instruction, index) => {
    for (const next of successorsOf(instruction, index)) entered[next] = 1;
    if (instruction.op === 'call') called[instruction.target] = 1;
  });
  const subs = [...scope.subs.values()].map(({ statement }) => entries[statement]);
  return [...[...instructions.keys()].filter((index) => !entered[index]), ...subs.filter((index) => !called[index])];
}

/** Flows are large, and following a unit again is quick, so only those of the files last asked about are kept. */
const recent = new Map<string, { key: string; flow: Flow }>();
const MOST_KEPT = 3;

export function flowOf(team: Team, turn: number): Flow {
  const unit = team.tasks[turn];
  const key = team.keyOf(turn);
  let entry = recent.get(unit.file);
  if (entry?.flow.unit !== unit || entry.key !== key)
    entry = { key, flow: new Flow(new Interpreter(unit, team.activities[turn], team.surroundingsOf(turn))) };
  recent.delete(unit.file);
  recent.set(unit.file, entry);
  if (recent.size > MOST_KEPT) recent.delete(recent.keys().next().value as string);
  return entry.flow;
}
