import * as board from '../../../language/blocks/board';
import { namesOf } from '../../../language/blocks/names';
import type { BlockProgram } from '../../../language/blocks/program';
import { t } from '../../../language/i18n';
import { TOP_OF_FILE } from '../../../language/text/span';
import { UserError } from '../../machine/user-error';
import type { Names, Variable } from '../../machine/variable';
import type { Hardware } from '../hardware';
import type { Sequencer } from '../sequencer';
import { PLANT_SETTINGS, plantVariable } from './plant-settings';

type Parts = Pick<Variable, 'read'> & Partial<Variable>;

/** `V5`, `A1`, `F1`, `D1`, `N1`, `IO50`, `BLOCK`, `TIME` and `A1:plant.lag`, in any letter case. */
export class BoardNames implements Names {
  private readonly made = new Map<string, Variable>();

  constructor(
    private readonly program: BlockProgram,
    private readonly hardware: Hardware,
    private readonly sequencer: Sequencer,
    private readonly time: () => number,
  ) {}

  variable(path: readonly string[]): Variable {
    const hex = path.length === 1 ? /^H([\dA-F]{1,8})$/.exec(path[0].toUpperCase()) : null;
    // A number as the program itself writes it, which QCL takes for a name.
    if (hex) return { name: hex[0], label: hex[0], type: 'L', dimensions: [], read: () => parseInt(hex[1], 16) | 0 };
    const [, letters, digits] = /^([A-Z]+)(\d*)$/.exec(path[0].toUpperCase()) ?? [];
    const number = digits ? Number(digits) : undefined;
    const found = path.length > 1 ? this.plantSetting(letters, number, path) : this.scalar(letters, number);
    if (!found) {
      throw new UserError(
        t(
          'A block program has no {0}. Its names are V0 to V511, A1, A2, F1, F2, D1 to D4, N1 to N20, IO50 and the like, BLOCK, TIME, and plant settings such as A1:plant.lag.',
          path.length > 1 ? `${path[0]}:${path.slice(1).join('.')}` : path[0],
        ),
      );
    }
    if (!this.made.has(found.name)) this.made.set(found.name, found);
    return this.made.get(found.name) ?? found;
  }

  command(command: string): never {
    throw new UserError(t('A block program has no commands such as {0}. Assign a value, as in IO50 = 1.', command));
  }

  private plantSetting(letters: string, axis: number | undefined, path: readonly string[]): Variable | undefined {
    if (letters !== 'A' || !axis || axis > board.AXES || path.length !== 3) return undefined;
    if (path[1].toLowerCase() !== 'plant') return undefined;
    const setting = PLANT_SETTINGS.find((name) => name.toLowerCase() === path[2].toLowerCase());
    if (setting) return plantVariable(this.hardware, axis, setting);
    throw new UserError(t('An axis has no setting {0}. It has {1}.', path[2], PLANT_SETTINGS.join(', ')));
  }

  private scalar(letters: string, index: number | undefined): Variable | undefined {
    const parts =
      index === undefined ? this.word(letters) : letters === 'IO' ? this.bit(index) : this.register(letters, index);
    const name = `${letters === 'P' ? 'A' : letters}${index ?? ''}`;
    if (!parts) return undefined;
    const named = (letters === 'V' || letters === 'IO') && parts.description;
    return { name, label: named ? `${name} ${named}` : name, type: 'L', dimensions: [], ...parts };
  }

  private word(name: string): Parts | undefined {
    if (name === 'TIME') return { description: t('Simulated time'), read: this.time, show: unit('ms') };
    if (name !== 'BLOCK') return undefined;
    const { sequencer } = this;
    return {
      description: t('The running block. Setting it jumps there, as the host can.'),
      read: () => sequencer.counter.state.block,
      write: (_, block) => {
        if (!board.isBlockNumber(block)) {
          throw new UserError(t('{0} cannot be {1}: it goes from {2} to {3}.', name, block, 1, board.LAST_BLOCK));
        }
        sequencer.startAt(Math.trunc(block));
      },
    };
  }

  private bit(number: number): Parts {
    const { io } = this.hardware;
    if (!board.isIo(number)) return { type: 'F', read: () => 0 };
    const description = namesOf(this.program).bit(number);
    return { type: 'F', description, read: () => io[number], write: (_, value) => void (io[number] = value ? 1 : 0) };
  }

  private register(letter: string, index: number): Parts | undefined {
    const { hardware } = this;
    const kind = board.registerKind(letter);
    if (!kind || !board.registerExists({ kind, index })) return undefined;
    const operand = { kind, index, span: TOP_OF_FILE };
    const read = (): number => hardware.read(operand);
    const into = (array: Int32Array) => (_: number, value: number) => void (array[index] = value);
    switch (kind) {
      case 'variable':
        return {
          read,
          write: into(hardware.variables),
          description: namesOf(this.program).variable(index),
          show: flags,
        };
      case 'analog':
        return { read, write: into(hardware.analog), description: t('Analog input {0}', index), show: unit('mV') };
      case 'speed':
        return { read, description: t('Speed of axis {0}', index), show: unit('X1/s') };
      case 'position':
        return {
          read,
          write: (_, count) => hardware.preset(hardware.axes[index - 1], count | 0),
          hold: (_, count) => hardware.axes[index - 1].cylinder.preset(count | 0),
          description: t('Position of axis {0}', index),
          show: unit('X4'),
        };
      case 'dac':
        return {
          read,
          write: (_, millivolts) => void (millivolts <= board.FULL_SCALE && hardware.writeDac(index, millivolts)),
          hold: (_, millivolts) => void (hardware.dacs[index] = board.clampToDac(millivolts)),
          description: t('DAC {0}', index),
          show: unit('mV'),
        };
    }
  }
}

function unit(symbol: string): (value: number) => string {
  return (value) => `${value} ${symbol}`;
}

function flags(value: number): string {
  return board.looksLikeFlags(value) ? `${value} (${board.hexWord(value)})` : String(value);
}
