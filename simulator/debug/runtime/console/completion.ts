import { distinctBy } from '../../../../language/maps';
import { BUILT_IN_FUNCTIONS } from '../../../../language/qcl/functions';
import { TASK_COMMANDS } from '../../../../language/qcl/syntax/keywords';
import type { Machine } from '../../../machine/machine';
import type { Variable } from '../../../machine/variable';
import type { DeviceView } from '../../../machine/views';

export interface Suggestion {
  readonly label: string;
  readonly kind: 'variable' | 'property' | 'module' | 'method' | 'function' | 'keyword';
  readonly detail?: string;
}

const STATEMENTS = ['FORCE', 'RELEASE', 'RUN', 'POWERCYCLE'];
const QCL_STATEMENTS = ['SETOUT', 'RESOUT', ...TASK_COMMANDS];
const OPERATORS = ['AND', 'OR', 'NOT', 'EQ', 'NEQ', 'LT', 'LE', 'GT', 'GE', 'ANDB', 'ORB', 'XORB', 'NOTB'];

/** What may replace `typed`, the part of a word that ends the text. */
export function complete(
  machine: Machine,
  before: string,
  task: number | undefined,
): { typed: string; suggestions: Suggestion[] } {
  const words = before.slice(before.length - (/^[\w.:]*/.exec([...before].reverse().join(''))?.[0].length ?? 0));
  const path = words.split(/[.:]/);
  const typed = path.pop() ?? '';
  const head = before
    .slice(0, before.length - words.length)
    .trim()
    .toUpperCase();
  const all = path.length > 0 ? membersOf(machine, path) : firstWords(machine, head, task);
  const unique = distinctBy(all, ({ label }) => label);
  return {
    typed,
    suggestions: unique.filter(({ label }) => label.toUpperCase().includes(typed.toUpperCase())),
  };
}

function firstWords(machine: Machine, head: string, task: number | undefined): Suggestion[] {
  const able = machine.devices.filter((device) => device.commands().some(({ name }) => name === head));
  const units = machine.kind === 'qcl' && TASK_COMMANDS.some((command) => command === head) ? machine.tasks() : [];
  if (able.length + units.length > 0) {
    return [...able.map(deviceSuggestion), ...units.map(({ name }): Suggestion => ({ label: name, kind: 'module' }))];
  }
  const own = machine.groups.filter((group) => group.task !== undefined && group.task === task);
  const names: Suggestion[] = [
    ...membersOf(machine, []),
    ...own.flatMap(({ variables }) =>
      variables.map(({ label, description }): Suggestion => ({ label, kind: 'variable', detail: description })),
    ),
    ...machine.devices.map(deviceSuggestion),
  ];
  if (head === 'FORCE' || head === 'RELEASE') return names;
  const keywords = head ? OPERATORS : [...STATEMENTS, ...(machine.kind === 'qcl' ? QCL_STATEMENTS : []), 'NOT'];
  const commands = head ? [] : machine.devices.flatMap((device) => device.commands());
  return [
    ...names,
    ...[...keywords, 'TIME'].map((label): Suggestion => ({ label, kind: 'keyword' })),
    ...commands.map(({ name, description }): Suggestion => ({ label: name, kind: 'method', detail: description })),
    ...[...BUILT_IN_FUNCTIONS.values()].map(({ name, describe }): Suggestion => ({
      label: name,
      kind: 'function',
      detail: describe(),
    })),
  ];
}

/** The next word of every name that starts with the path. */
function membersOf(machine: Machine, path: readonly string[]): Suggestion[] {
  const variables: Variable[] = [
    ...machine.groups.flatMap((group) => group.variables),
    ...machine.devices.flatMap(({ states, parameters, plant }) => [...states, ...parameters, ...plant]),
  ];
  const suggestions = variables.flatMap(({ name, description }): Suggestion[] => {
    const words = name.split(/[.:]/);
    if (words.length <= path.length || path.some((word, index) => word.toUpperCase() !== words[index].toUpperCase()))
      return [];
    const label = words[path.length];
    if (words.length > path.length + 1) return [{ label, kind: 'module' }];
    return [{ label, kind: path.length > 0 ? 'property' : 'variable', detail: description }];
  });
  // A name that has members of its own, as a timer has, is offered as a variable.
  const whole = new Set(suggestions.filter(({ kind }) => kind !== 'module').map(({ label }) => label));
  return suggestions.filter(({ label, kind }) => kind !== 'module' || !whole.has(label));
}

function deviceSuggestion({ name, type }: DeviceView): Suggestion {
  return { label: name, kind: 'module', detail: type };
}
