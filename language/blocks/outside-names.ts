// The board as tests, watches and the console name it. The checker and the simulator both resolve a name here.
import { t } from '../i18n';
import type { NameProblem } from '../qcl/semantics/name-problem';
import { PREDEFINED_CONSTANTS } from '../qcl/syntax/keywords';
import { nearestSpelling } from '../text/spelling';
import { isIo, registerExists, registerKind } from './board';
import { CYLINDER_SETTING_NAMES, type CylinderSetting } from './cylinder-settings';
import type { Register } from './syntax/ast';

/** `name` is its one spelling: `A1` for `p01`. */
export type BoardName = { readonly name: string } & (
  | { readonly kind: 'constant'; readonly value: number }
  | { readonly kind: 'time' | 'block' }
  | { readonly kind: 'io'; readonly number: number }
  | { readonly kind: 'register'; readonly register: Pick<Register, 'kind' | 'index'> }
  | { readonly kind: 'plant'; readonly axis: number; readonly setting: CylinderSetting }
);

/** `path` is the words of a reference, in any letter case. */
export function resolveBoardName(path: readonly string[]): BoardName | NameProblem {
  const first = scalarNamed(path[0].toUpperCase());
  if (first && path.length === 1) return first;
  const axis = first?.kind === 'register' && first.register.kind === 'position' ? first.register.index : undefined;
  if (axis !== undefined && path.length === 3 && path[1].toUpperCase() === 'PLANT') return settingNamed(axis, path[2]);
  const message = t(
    'A block program has no {0}. Its names are V0 to V511, A1, A2, F1, F2, D1 to D4, N1 to N20, IO50 and the like, BLOCK, TIME, and plant settings such as A1:plant.lag.',
    path.length > 1 ? `${path[0]}:${path.slice(1).join('.')}` : path[0],
  );
  return { code: 'undeclared', word: 0, message };
}

export function canAssign(named: BoardName): boolean {
  if (named.kind === 'io') return isIo(named.number);
  if (named.kind === 'register') return named.register.kind !== 'speed';
  return named.kind === 'block' || named.kind === 'plant';
}

export function noBoardCommand(command: string): string {
  return t('A block program has no commands such as {0}. Assign a value, as in IO50 = 1.', command);
}

function scalarNamed(name: string): BoardName | undefined {
  // A number as the program itself writes it, which QCL takes for a name.
  const value = /^H[\dA-F]{1,8}$/.test(name) ? parseInt(name.slice(1), 16) | 0 : PREDEFINED_CONSTANTS.get(name);
  if (value !== undefined) return { kind: 'constant', name, value };
  if (name === 'TIME' || name === 'BLOCK') return { kind: name === 'TIME' ? 'time' : 'block', name };
  const [, letters = '', digits] = /^([A-Z]+)(\d+)$/.exec(name) ?? [];
  const index = Number(digits);
  if (letters === 'IO') return { kind: 'io', name: `IO${index}`, number: index };
  const kind = registerKind(letters);
  if (!kind || !registerExists({ kind, index })) return undefined;
  return { kind: 'register', name: `${letters === 'P' ? 'A' : letters}${index}`, register: { kind, index } };
}

function settingNamed(axis: number, word: string): BoardName | NameProblem {
  const setting = CYLINDER_SETTING_NAMES.find((name) => name.toUpperCase() === word.toUpperCase());
  if (setting) return { kind: 'plant', name: `A${axis}:plant.${setting}`, axis, setting };
  return {
    code: 'unknown-member',
    word: 2,
    message: t('An axis has no setting {0}. It has {1}.', word, CYLINDER_SETTING_NAMES.join(', ')),
    suggestion: nearestSpelling(word, CYLINDER_SETTING_NAMES),
  };
}
