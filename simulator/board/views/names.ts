import * as board from '../../../language/blocks/board';
import { namesOf } from '../../../language/blocks/names';
import { noBoardCommand, resolveBoardName, type BoardName } from '../../../language/blocks/outside-names';
import type { BlockProgram } from '../../../language/blocks/program';
import type { Register } from '../../../language/blocks/syntax/ast';
import { t } from '../../../language/i18n';
import { kept } from '../../../language/maps';
import { describeProblem } from '../../../language/qcl/semantics/name-problem';
import { TOP_OF_FILE } from '../../../language/text/span';
import { UserError } from '../../machine/user-error';
import type { Names, Variable } from '../../machine/variable';
import type { Hardware } from '../hardware';
import type { Sequencer } from '../sequencer';
import { plantVariable } from './plant-settings';

type Parts = Pick<Variable, 'read'> & Partial<Variable>;

/** What each of the board's names reads and writes. */
export class BoardNames implements Names {
  private readonly made = new Map<string, Variable>();

  constructor(
    private readonly program: BlockProgram,
    private readonly hardware: Hardware,
    private readonly sequencer: Sequencer,
    private readonly time: () => number,
  ) {}

  variable(path: readonly string[]): Variable {
    const named = resolveBoardName(path);
    if ('code' in named) throw new UserError(describeProblem(named));
    return kept(this.made, named.name, () => this.make(named));
  }

  command(command: string): never {
    throw new UserError(noBoardCommand(command));
  }

  private make(named: BoardName): Variable {
    const { name } = named;
    const long = (parts: Parts): Variable => ({ name, label: name, type: 'L', dimensions: [], ...parts });
    const labelled = (parts: Parts): Variable =>
      long({ ...parts, label: parts.description ? `${name} ${parts.description}` : name });
    switch (named.kind) {
      case 'constant':
        return long({ read: () => named.value });
      case 'time':
        return long({ description: t('Simulated time'), read: this.time, show: unit('ms') });
      case 'block':
        return long(this.block());
      case 'io':
        return labelled(this.bit(named.number));
      case 'register':
        return (named.register.kind === 'variable' ? labelled : long)(this.register(named.register));
      case 'plant':
        return plantVariable(this.hardware, named);
    }
  }

  private block(): Parts {
    const { sequencer } = this;
    return {
      description: t('The running block. Setting it jumps there, as the host can.'),
      read: () => sequencer.counter.state.block,
      write: (_, block) => {
        if (!board.isBlockNumber(block)) {
          throw new UserError(t('{0} cannot be {1}: it goes from {2} to {3}.', 'BLOCK', block, 1, board.LAST_BLOCK));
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

  private register({ kind, index }: Pick<Register, 'kind' | 'index'>): Parts {
    const { hardware } = this;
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
