// Whether a name that resolves may be used in the way that it is.
import { t } from '../../i18n';
import type { Resolution } from './model';
import type { NameProblem } from './name-problem';

/** Why the program may not assign to it. From outside, inputs may be assigned too. */
export function problemOfWriting(resolution: Resolution, name: string, outside: boolean): NameProblem | undefined {
  const readOnly = (message: string): NameProblem => ({ code: 'read-only', word: 0, message });
  switch (resolution.kind) {
    case 'constant':
      return readOnly(t('{0} is a constant and cannot be assigned.', name));
    case 'variable':
      return resolution.symbol.section === 'INPUT' && !outside
        ? readOnly(t('{0} is an input: the machine sets it, and the program can only read it.', name))
        : undefined;
    case 'member':
      return resolution.member.access === 'read'
        ? readOnly(t('{0} is read-only: the device sets it.', name))
        : undefined;
    case 'timer':
      return resolution.remain
        ? readOnly(t('{0} is read-only. To start the timer, assign to the timer itself.', name))
        : undefined;
    case 'time':
      return readOnly(t('{0} cannot be assigned.', name));
    default:
      return undefined;
  }
}

/** What other units may do with IN, OUT and INOUT is our assumption, so these are never errors. */
export function problemOfSharing(resolution: Resolution, from: string, writes: boolean): NameProblem | undefined {
  if (resolution.kind !== 'variable' && resolution.kind !== 'timer') return undefined;
  const { name, unit, declaration } = resolution.symbol;
  const { sharing } = declaration;
  if (unit === undefined || unit === from || sharing === 'INOUT' || sharing === (writes ? 'IN' : 'OUT'))
    return undefined;
  if (sharing === 'OUT')
    return {
      code: 'read-only',
      word: 0,
      assumed: true,
      message: t('{0} is declared OUT, so only {1} should write it. Declare it INOUT.', name, unit),
    };
  const message =
    sharing === 'IN'
      ? t('{0} is declared IN, so only {1} should read it. Declare it INOUT.', name, unit)
      : t('{0} is private to {1}. To share it, add OUT, IN or INOUT to its declaration.', name, unit);
  return { code: 'undeclared', word: 0, assumed: true, message };
}

/** Why `given` indices do not suit something with that many dimensions. */
export function problemOfIndexing(name: string, dimensions: number, given: number): NameProblem | undefined {
  if (given === dimensions) return undefined;
  const message =
    dimensions === 0
      ? t('{0} is not an array, so it takes no index.', name)
      : dimensions === 1
        ? t('{0} takes one index, as in {0}[1].', name)
        : t('{0} takes a recipe and a step, as in {0}[1, 1].', name);
  return { code: 'bad-index', word: 0, message };
}

export function problemOfContinuing(name: string): NameProblem {
  return {
    code: 'syntax',
    word: 0,
    message: t('Nothing can follow the index of {0}. Two indices are written [1, 2].', name),
  };
}
