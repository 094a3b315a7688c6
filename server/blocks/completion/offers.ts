// What can be written, by kind. completion.ts decides where.
import { CompletionItemKind } from 'vscode-languageserver';
import * as board from '../../../language/blocks/board';
import { namesOf } from '../../../language/blocks/names';
import { threeDigits, type BlockProgram } from '../../../language/blocks/program';
import { numbersUsed, usesIn } from '../../../language/blocks/usage';
import { t } from '../../../language/i18n';
import { textAt } from '../../../language/text/span';
import { describeHostCommand } from '../hover/hover';

export interface Offer {
  readonly label: string;
  readonly detail?: string;
  readonly kind: CompletionItemKind;
  /** If it differs from the label. */
  readonly text?: string;
}

export interface Place {
  readonly program: BlockProgram;
  readonly line: number;
  /** The number of the block being written. */
  readonly number?: number;
}

export function words(table: Record<string, string>, kind: CompletionItemKind = CompletionItemKind.Keyword): Offer[] {
  return Object.entries(table).map(([label, detail]) => ({ label, detail, kind }));
}

function each(count: number, offer: (number: number) => [string, string]): Record<string, string> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => offer(index + 1)));
}

/** The first free number after the block above, then the first round one after all blocks. */
export function freeNumbers({ program, line }: Place): Offer[] {
  const others = program.statements.filter((other) => other.kind === 'stored').filter(({ span }) => span.line !== line);
  const taken = new Set(others.map(({ number }) => number).filter(board.isBlockNumber));
  let next = (others.findLast(({ span, number }) => span.line < line && taken.has(number))?.number ?? 0) + 1;
  while (taken.has(next)) next++;
  const round = Math.ceil((Math.max(next, ...taken) + 1) / 10) * 10;
  const offer = (number: number, detail: string): Offer[] => {
    const label = `.${threeDigits(number)}`;
    return board.isBlockNumber(number) ? [{ label, detail, kind: CompletionItemKind.Value, text: `${label} ` }] : [];
  };
  return [...offer(next, t('the next free block')), ...offer(round, t('a free block for a new subroutine'))];
}

export function hostCommands(): Offer[] {
  const commands = ['.H', '.G', '.F', '.R', 'VF', 'VR', 'VD', 'VH'] as const;
  return words({
    '.U': t('Runs once, as the file loads'),
    ...Object.fromEntries(commands.map((command) => [command, describeHostCommand(command)])),
  });
}

export function blockKinds({ program }: Place): Offer[] {
  const firmware = program.settings.board?.firmware;
  return words({
    D: t('dwell, in ms'),
    ...each(board.AXES, (axis) => [`VA${axis}`, t('drive axis {0} at a speed', axis)]),
    ...(firmware === 'classic'
      ? {}
      : each(board.AXES, (axis) => [`LA${axis}`, t('move axis {0} to a position', axis)])),
    ...each(board.AXES, (axis) => [`XA${axis}`, t('pressure step of axis {0}', axis)]),
    'J0.': t('jump to a block'),
    'J1.': t('call a subroutine'),
    J2: t('return from a subroutine'),
    ...(firmware === 'classic' ? {} : { 'J3.': t('jump by a number of blocks') }),
    ...(firmware === 'current' ? {} : { '-J0.': t('jump by a number of blocks') }),
    U: t('set a variable, a DAC or an axis count'),
    END: t('end of the program'),
  });
}

/** Those that the file mentions, then the others that have a usual meaning. */
export function variables({ program, line }: Place): Offer[] {
  const names = namesOf(program);
  const elsewhere = usesIn(program).filter(({ span }) => span.line !== line);
  const named = Array.from({ length: board.VARIABLES }, (_, index) => index).filter((index) => names.variable(index));
  return [...new Set([...numbersUsed(elsewhere, 'variable'), ...program.loaded.variables.keys(), ...named])]
    .filter((index) => index < board.VARIABLES)
    .map((index) => {
      const loaded = program.loaded.variables.get(index);
      const detail = [names.variable(index), loaded?.certain ? `= ${loaded.value}` : ''].filter(Boolean).join(' ');
      return { label: `V${index}`, detail, kind: CompletionItemKind.Variable };
    });
}

/** Those that the file mentions, then those with a usual meaning, then the rest. */
export function bits({ program, line }: Place): Offer[] {
  const names = namesOf(program);
  const elsewhere = usesIn(program).filter(({ span }) => span.line !== line);
  const all = Array.from({ length: board.IO_SLOTS }, (_, number) => number);
  return [
    ...new Set([...names.io.keys(), ...numbersUsed(elsewhere, 'io'), ...all.filter((bit) => names.bit(bit)), ...all]),
  ]
    .filter(board.isIo)
    .map((number) => ({ label: String(number), detail: names.bit(number), kind: CompletionItemKind.Constant }));
}

/** Every other block, by its number or by its distance. For a call, the subroutines come first. */
export function jumpTargets({ program, number }: Place, relative: boolean, call: boolean): Offer[] {
  if (relative && number === undefined) return [];
  const called = new Set(
    usesIn(program)
      .filter(
        ({ kind, writes, statement }) =>
          kind === 'block' && !writes && /J\s*1/i.test(textAt(program.lines, statement.span)),
      )
      .map((use) => use.number),
  );
  const lines = [...program.blocks.values()].filter((line) => line.number !== number);
  if (call) lines.sort((a, b) => Number(called.has(b.number)) - Number(called.has(a.number)));
  return lines.map((line) => {
    const offset = line.number - (number ?? 0);
    const label = relative && offset > 0 ? `+${offset}` : String(relative ? offset : line.number);
    const detail = [textAt(program.lines, line.span), namesOf(program).block(line)].filter(Boolean).join(' # ');
    return { label, detail, kind: CompletionItemKind.Reference };
  });
}

export function dacs(): Offer[] {
  return words(
    each(board.DACS, (dac) => [`D${dac}`, t('DAC {0}', dac)]),
    CompletionItemKind.Field,
  );
}

export function positions(letter: 'A' | 'P'): Offer[] {
  return words(
    each(board.AXES, (axis) => [`${letter}${axis}`, t('Position of axis {0}', axis)]),
    CompletionItemKind.Field,
  );
}

/** All that a condition or an update can read, but for the variables. */
export function readings(positionLetter: 'A' | 'P'): Offer[] {
  const others = {
    ...each(board.AXES, (axis) => [`F${axis}`, t('Speed of axis {0}', axis)]),
    ...each(board.FITTED_ANALOG_INPUTS, (input) => [`N${input}`, t('Analog input {0}', input)]),
  };
  return [...positions(positionLetter), ...dacs(), ...words(others, CompletionItemKind.Field)];
}

export function conditions(): Offer[] {
  return words({
    '_I1.': t('only if an input is on'),
    '_I0.': t('only if an input is off'),
    '_W1.': t('only while an input is on'),
    '_W0.': t('only while an input is off'),
    _I: t('only if a comparison holds'),
  });
}

export function outputs({ program }: Place, lead: '_' | ''): Offer[] {
  const during = program.settings.board?.firmware === 'current' ? 'R' : 'D';
  return words({
    [`${lead}B1.`]: t('output on at the start'),
    [`${lead}B0.`]: t('output off at the start'),
    [`${lead}${during}1.`]: t('output on during the block'),
    [`${lead}${during}0.`]: t('output off during the block'),
    [`${lead}E1.`]: t('output on at the end'),
    [`${lead}E0.`]: t('output off at the end'),
  });
}

export function comparisons(): Offer[] {
  const table = {
    '>': t('greater than'),
    '>=': t('at least'),
    '<': t('less than'),
    '<=': t('at most'),
    '=': t('equal to'),
    '!=': t('different from'),
  };
  return words(table, CompletionItemKind.Operator);
}

export function operators(): Offer[] {
  const table = {
    '+': t('add'),
    '-': t('subtract'),
    '*': t('multiply'),
    '/': t('divide'),
    '&': 'AND',
    '|': 'OR',
    '^': 'XOR',
  };
  return words(table, CompletionItemKind.Operator);
}

/** The optional fields of a motion block, by its first letter. */
export function fields(letter: string): Offer[] {
  const table: Record<string, Record<string, string>> = {
    V: { AC: t('ramp distance, X1 counts'), P: t('end position, X4 counts') },
    L: { AC: t('distance to speed up, X4 counts'), DC: t('distance to slow down, X4 counts'), F: t('feed') },
    X: { R: t('ramp time, ms'), T: t('duration, ms') },
  };
  return words(table[letter], CompletionItemKind.Property);
}
