import { constantOf } from '../../../language/blocks/constants';
import { namesOf } from '../../../language/blocks/names';
import type { BlockProgram } from '../../../language/blocks/program';
import type { Calculation, Operand, Register } from '../../../language/blocks/syntax/ast';
import { t } from '../../../language/i18n';
import { textAt } from '../../../language/text/span';
import { escapeMarkdown } from '../../markdown';

/** Puts a figure, or what stands for one, in its unit. */
export type Unit = (figure: string | number) => string;

export const UNITS = {
  none: String,
  ms: (figure) => `${figure} ms`,
  x4: (figure) => t('{0} X4 counts', figure),
  x1: (figure) => t('{0} X1 counts', figure),
  x1Speed: (figure) => t('{0} X1 pulses a second', figure),
  x4Speed: (figure) => t('{0} X4 counts a second', figure),
  millivolts: (figure) => (typeof figure === 'number' ? `${figure} mV (${figure / 100}%)` : `${figure} mV`),
} satisfies Record<string, Unit>;

/** The pieces of a hover's sentences, in Markdown. */
export class Phrases {
  constructor(readonly program: BlockProgram) {}

  /** What a field holds when the program starts. For a variable that changes, that is no more than its first value. */
  known(operand: Operand | undefined): number | undefined {
    return constantOf(this.program, operand);
  }

  /** `250 ms (V1)` where the value is known, and else `V1 ms`. `figure` replaces a word by its setting. */
  amount(operand: Operand, unit: Unit, figure: (value: number) => number = (value) => value): string {
    const value = this.known(operand);
    return value === undefined ? unit(this.code(operand)) : unit(figure(value)) + this.source(operand);
  }

  /** Says which variable a figure came from. */
  source(operand: Operand | undefined): string {
    return operand?.kind === 'variable' ? ` (${this.code(operand)})` : '';
  }

  /** `50 (Start shot)` */
  bit(operand: Operand): string {
    const number = this.known(operand);
    if (number === undefined) return this.code(operand);
    return `${number}${this.named(namesOf(this.program).bit(number))}${this.source(operand)}`;
  }

  /** The user's own words, kept as text. */
  named(name: string | undefined): string {
    return name === undefined ? '' : ` “${escapeMarkdown(name)}”`;
  }

  operand(operand: Operand): string {
    if (operand.kind !== 'literal') return this.register(operand);
    return operand.hex ? `${this.code(operand)} (${operand.value})` : String(operand.value);
  }

  calculation({ first, operator, second }: Calculation): string {
    if (!operator || !second) return this.operand(first);
    const sign = { '+': '+', '-': '−', '*': '×', '/': '÷', '&': 'AND', '|': 'OR', '^': 'XOR' }[operator];
    return `${this.operand(first)} ${sign} ${this.operand(second)}`;
  }

  private register(register: Register): string {
    switch (register.kind) {
      case 'variable':
        return this.code(register);
      case 'dac':
        return t('DAC {0} (mV)', register.index);
      case 'analog':
        return t('analog input {0} (mV)', register.index);
      case 'position':
        return t('the position of axis {0} (X4 counts)', register.index);
      case 'speed':
        return t('the speed of axis {0} (X1 pulses a second)', register.index);
    }
  }

  private code(operand: Operand): string {
    return `\`${operand.kind === 'variable' ? `V${operand.index}` : textAt(this.program.lines, operand.span)}\``;
  }
}
