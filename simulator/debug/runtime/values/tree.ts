// The machine's values as a tree, for the Variables view. Nothing is listed until it is asked for.
import { ignoring } from '../../../../language/catching';
import { t } from '../../../../language/i18n';
import type { Machine } from '../../../machine/machine';
import { UserError } from '../../../machine/user-error';
import type { Variable } from '../../../machine/variable';
import type { DeviceView, VariableGroup } from '../../../machine/views';
import type { Cell } from './cell';

export interface Leaf {
  readonly label: string;
  readonly cell: Cell;
  /** What a block program's comments call a numbered variable. */
  readonly remark?: string;
}

export interface Branch {
  readonly label: string;
  readonly cell?: undefined;
  /** The same whenever the same branch is made again. */
  readonly key: string;
  readonly summary?: string;
  readonly expression?: string;
  /** The unit whose own names a value typed here may use. */
  readonly task?: number;
  /** Set if the children are numbered, as an array's are. */
  readonly length?: number;
  /** From `start` up to, but not including, `end`. */
  children(start: number, end: number): Node[];
}

export type Node = Leaf | Branch;

/** The most elements in one answer. A client that asks for more gets ranges to open. */
const PAGE = 1000;

export function scopesOf(machine: Machine, task: number | undefined): Branch[] {
  const groups = machine.groups.filter(({ variables }) => variables.length > 0);
  const branch = (group: VariableGroup): Branch =>
    list(group.name, `group ${machine.groups.indexOf(group)}`, group.task ?? task, () =>
      nodesOf(group.variables, group.task ?? task),
    );
  const shared = (...kinds: VariableGroup['kind'][]): Branch[] =>
    kinds.flatMap((kind) => groups.filter((group) => group.task === undefined && group.kind === kind)).map(branch);
  const devices = machine.devices.map((device) => deviceBranch(device, task));
  // A board's own groups already show its axes, and its devices add only their plants.
  if (machine.kind === 'blocks') return [...groups.map(branch), ...devices];
  const others = groups.filter((group) => group.task !== undefined && group.task !== task);
  return [
    ...groups.filter((group) => group.task !== undefined && group.task === task).map(branch),
    ...shared('variables', 'inputs', 'outputs'),
    ...devices,
    ...shared('other', 'constants'),
    ...(others.length > 0 ? [list(t('Other units'), 'units', task, () => others.map(branch))] : []),
  ];
}

/** A whole array, a row of one, a device or a data group, if that is what the text names. */
export function branchNamed(machine: Machine, text: string, task: number | undefined): Branch | undefined {
  const [, name = '', row] = /^([\w.:]+)\s*(?:\[\s*(\d+)\s*\])?$/.exec(text) ?? [];
  const variable = ignoring(UserError, () => machine.names.variable(name.split(/[.:]/), task));
  if (variable) {
    const node = nodeOf(variable, task);
    const found = node.cell || !row ? node : childNamed(node, `[${row}]`);
    return found?.cell ? undefined : found;
  }
  const declared = [...machine.devices, ...machine.groups.filter(({ kind }) => kind === 'other')];
  const label = declared.find((entry) => entry.name.toLowerCase() === text.toLowerCase())?.name;
  return scopesOf(machine, task).find((scope) => scope.label === label);
}

export function childrenOf(branch: Branch, start = 0, count = 0): Node[] {
  const end = Math.min(branch.length ?? Infinity, count > 0 ? start + count : Infinity);
  if (branch.length === undefined || end - start <= PAGE || count > 0) return branch.children(Math.max(0, start), end);
  let size = PAGE;
  while (size * PAGE < end - start) size *= PAGE;
  return Array.from({ length: Math.ceil((end - start) / size) }, (_, index) =>
    range(branch, start + index * size, Math.min(end, start + (index + 1) * size)),
  );
}

export function childNamed(branch: Branch, label: string): Node | undefined {
  if (branch.length === undefined) return branch.children(0, Infinity).find((node) => node.label === label);
  const [first] = branch.children(0, 1);
  const offset = lastIndexIn(label) - lastIndexIn(first.label);
  return offset >= 0 && offset < branch.length ? branch.children(offset, offset + 1)[0] : undefined;
}

function lastIndexIn(label: string): number {
  return Number(/(\d+)\]?$/.exec(label)?.[1]);
}

function list(label: string, key: string, task: number | undefined, nodes: () => Node[]): Branch {
  return { label, key: `${key} ${task}`, task, children: (start, end) => nodes().slice(start, end) };
}

function deviceBranch(device: DeviceView, task: number | undefined): Branch {
  const plant = list('plant', `plant ${device.name}`, task, () => nodesOf(device.plant, task));
  const nodes = (): Node[] => [
    ...nodesOf([...device.states, ...device.parameters], task),
    ...(device.plant.length > 0 ? [{ ...plant, summary: t('the simulated machine') }] : []),
  ];
  return { ...list(device.name, `device ${device.name}`, task, nodes), summary: device.type, expression: device.name };
}

function nodesOf(variables: readonly Variable[], task: number | undefined): Node[] {
  return variables.map((variable) => nodeOf(variable, task));
}

/** The part of a variable that the `indices` select. */
function nodeOf(variable: Variable, task: number | undefined, indices: readonly number[] = []): Node {
  const { dimensions, name } = variable;
  if (variable.label.startsWith(`${name} `)) {
    return { label: name, cell: { variable, element: 0 }, remark: variable.label.slice(name.length + 1) };
  }
  const label = indices.length > 0 ? `[${indices.join(', ')}]` : variable.label;
  if (indices.length === dimensions.length) {
    const element = indices.reduce((before, index, place) => before * dimensions[place] + index - 1, 0);
    return { label, cell: { variable, element } };
  }
  return {
    label,
    key: `array ${name} ${label} ${task}`,
    task,
    summary: `${variable.type}[${dimensions.slice(indices.length).join(', ')}]`,
    expression: indices.length > 0 ? name + label : name,
    length: dimensions[indices.length],
    children: (start, end) =>
      Array.from({ length: Math.max(0, end - start) }, (_, index) =>
        nodeOf(variable, task, [...indices, start + index + 1]),
      ),
  };
}

function range(whole: Branch, from: number, to: number): Branch {
  const [first, last] = [from, to - 1].map((index) => lastIndexIn(whole.children(index, index + 1)[0].label));
  return {
    label: `[${first}..${last}]`,
    key: `${whole.key} ${from} ${to}`,
    task: whole.task,
    length: to - from,
    children: (start, end) => whole.children(from + start, from + end),
  };
}
