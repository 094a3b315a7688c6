// In the tests of a block program the names are the board's, with the meanings that the program's comments give them.
import { AXES, DACS, FITTED_ANALOG_INPUTS } from '../../language/blocks/board';
import { CYLINDER_SETTINGS } from '../../language/blocks/cylinder-settings';
import { namesOf } from '../../language/blocks/names';
import type { BlockProgram } from '../../language/blocks/program';
import { usesIn } from '../../language/blocks/usage';
import { t } from '../../language/i18n';
import { kept } from '../../language/maps';
import type { Token } from '../../language/qcl/syntax/tokens';
import type { Location } from '../../language/text/span';
import type { QclSource } from '../workspace/source';

interface Explained {
  /** Plain text. */
  readonly meaning: string;
  /** The line that names it, or else the first that uses it. */
  readonly place?: Location;
}

const known = new WeakMap<BlockProgram, ReadonlyMap<string, Explained>>();

/** By name in upper case; of variables and bits, those that the program uses. Empty for any other file. */
export function boardNamesOf(source: QclSource): ReadonlyMap<string, Explained> {
  const program = source.kind === 'test' ? source.bound.target : undefined;
  if (program?.kind !== 'blocks') return new Map();
  return kept(known, program, () => new Map([...usedBy(program), ...registers()]));
}

/** What may follow `path` and a colon or a dot, by name: `plant` after an axis, and then its settings. */
export function boardMembersOf(source: QclSource, path: readonly Token[]): ReadonlyMap<string, Explained> {
  const [axis, ...rest] = path.map(({ key }) => key);
  if (!/^A\d$/.test(axis) || !boardNamesOf(source).has(axis)) return new Map();
  if (rest.length === 0) return new Map([['plant', { meaning: t('The settings of the simulated cylinder') }]]);
  const settings = rest.join() === 'PLANT' ? Object.entries(CYLINDER_SETTINGS) : [];
  return new Map(settings.map(([name, { text, unit }]) => [name, { meaning: unit ? `${text()} (${unit})` : text() }]));
}

function usedBy(program: BlockProgram): [string, Explained][] {
  const names = namesOf(program);
  // Of the uses of one name, the last in this list is the one that is kept.
  const uses = usesIn(program)
    .toReversed()
    .sort((a, b) => a.number - b.number);
  return uses.flatMap(({ kind, number, span }): [string, Explained][] => {
    if (kind !== 'variable' && kind !== 'io') return [];
    const place = { file: program.file, span: (kind === 'io' ? names.io : names.variables).get(number)?.span ?? span };
    return kind === 'io'
      ? [[`IO${number}`, { meaning: names.bit(number) ?? t('An input or output bit'), place }]]
      : [[`V${number}`, { meaning: names.variable(number) ?? t('A variable of the board'), place }]];
  });
}

function registers(): [string, Explained][] {
  const numbered = (letter: string, count: number, meaning: (number: number) => string): [string, Explained][] =>
    Array.from({ length: count }, (_, index) => [`${letter}${index + 1}`, { meaning: meaning(index + 1) }]);
  return [
    ...numbered('A', AXES, (number) => t('Position of axis {0}', number)),
    ...numbered('F', AXES, (number) => t('Speed of axis {0}', number)),
    ...numbered('D', DACS, (number) => t('DAC {0}', number)),
    ...numbered('N', FITTED_ANALOG_INPUTS, (number) => t('Analog input {0}', number)),
    ['BLOCK', { meaning: t('The number of the block that is running') }],
  ];
}
