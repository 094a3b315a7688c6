import * as board from '../../../language/blocks/board';
import { constantOf } from '../../../language/blocks/constants';
import { CYLINDER_SETTING_NAMES } from '../../../language/blocks/cylinder-settings';
import { namesOf } from '../../../language/blocks/names';
import type { BlockProgram } from '../../../language/blocks/program';
import { numbersUsed, usesIn } from '../../../language/blocks/usage';
import { t } from '../../../language/i18n';
import type { Names, Variable } from '../../machine/variable';
import type { DeviceView, VariableGroup } from '../../machine/views';

/** What the debugger and the panel list. Of 512 variables and 200 bits, only those that the file mentions. */
export function variableGroups(program: BlockProgram, names: Names): VariableGroup[] {
  const all = (prefix: string, numbers: Iterable<number>): Variable[] =>
    [...new Set(numbers)].sort((a, b) => a - b).map((number) => names.variable([`${prefix}${number}`]));
  const uses = usesIn(program);
  const variables = [
    ...numbersUsed(uses, 'variable'),
    ...program.loaded.variables.keys(),
    board.SYSTEM.warning,
    board.SYSTEM.fatal,
  ];
  const written = uses.filter((use) => use.writes);
  const outputs = numbersUsed(written, 'io').filter(board.isIo);
  const inputs = [...numbersUsed(uses, 'io'), ...namesOf(program).io.keys(), ...vacuumInputs(program)];
  const axes = upTo(board.AXES).flatMap((axis) => [names.variable([`A${axis}`]), names.variable([`F${axis}`])]);
  const analog = [...upTo(board.FITTED_ANALOG_INPUTS), ...numbersUsed(uses, 'analog')];
  const existing = (kind: 'variable' | 'analog', numbers: number[]): number[] =>
    numbers.filter((index) => board.registerExists({ kind, index }));
  return [
    { name: t('Variables'), kind: 'variables', variables: all('V', existing('variable', variables)) },
    { name: t('Axes'), kind: 'other', variables: axes },
    { name: t('DACs'), kind: 'other', variables: all('D', upTo(board.DACS)) },
    { name: t('Analog inputs'), kind: 'other', variables: all('N', existing('analog', analog)) },
    {
      name: t('I/O: inputs'),
      kind: 'inputs',
      variables: all(
        'IO',
        inputs.filter((bit) => board.isIo(bit) && !outputs.includes(bit)),
      ),
    },
    { name: t('I/O: outputs'), kind: 'outputs', variables: all('IO', outputs) },
    { name: t('Board'), kind: 'other', variables: [names.variable(['BLOCK']), names.variable(['TIME'])] },
  ];
}

export function axisViews(names: Names): DeviceView[] {
  return upTo(board.AXES).map((number) => {
    const name = `A${number}`;
    return {
      name,
      type: t('hydraulic axis'),
      states: [names.variable([name]), names.variable([`F${number}`])],
      parameters: [],
      plant: CYLINDER_SETTING_NAMES.map((setting) => names.variable([name, 'plant', setting])),
      commands: () => [],
      axis: {
        unit: 'X4',
        position: name,
        speed: `F${number}`,
        // The stops are in the plant's frame, and these two in the count's.
        min: `${name} - ${name}:plant.position`,
        max: `${name} - ${name}:plant.position + ${name}:plant.stroke`,
        truePosition: `${name}:plant.position`,
        lamps: [],
      },
    };
  });
}

/** The board itself tests these two in a vacuum wait, though no block names them. */
function vacuumInputs(program: BlockProgram): number[] {
  const waits = [...program.blocks.values()].some(({ block }) => {
    if (block?.body.kind !== 'velocity') return false;
    const { speed } = block.body;
    const loaded = speed.kind === 'variable' ? program.loaded.variables.get(speed.index)?.value : undefined;
    return board.isVacuumWait(board.velocityWord(loaded ?? constantOf(program, speed) ?? 0, speed.kind === 'literal'));
  });
  return waits ? [board.VACUUM_ON, board.FILL_TEST] : [];
}

function upTo(last: number): number[] {
  return Array.from({ length: last }, (_, index) => index + 1);
}
