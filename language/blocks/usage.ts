// Where each variable, I/O bit, block, axis, DAC and analog input is mentioned.
import type { Span } from '../text/span';
import { constantOf } from './constants';
import { fieldsOf, type Field } from './fields';
import { destinationOfLine, jumpOf } from './jumps';
import type { BlockProgram } from './program';
import type { Statement } from './syntax/ast';

type SubjectKind = 'variable' | 'io' | 'block' | 'axis' | 'dac' | 'analog';

export interface Use {
  readonly kind: SubjectKind;
  readonly number: number;
  readonly span: Span;
  /** For a block, the line that stores it. */
  readonly writes: boolean;
  /** The span does not spell the number: it is a variable that holds it, or a fill that covers it. */
  readonly indirect: boolean;
  readonly statement: Statement;
}

/** On each line, the direct uses come first. The variables inside a fill, which may be hundreds, are left to `fillsOf`. */
export function usesIn(program: BlockProgram, statements: readonly Statement[] = program.statements): Use[] {
  return statements.flatMap((statement) =>
    [...blockUses(program, statement), ...fieldsOf(statement).flatMap((field) => fieldUses(program, field))]
      .map((use) => ({ ...use, statement }))
      .sort((a, b) => Number(a.indirect) - Number(b.indirect)),
  );
}

/** The numbers of one kind that these uses name, in order. */
export function numbersUsed(uses: readonly Use[], kind: SubjectKind): number[] {
  return [...new Set(uses.filter((use) => use.kind === kind).map((use) => use.number))].sort((a, b) => a - b);
}

type Mention = Omit<Use, 'statement'>;

function fieldUses(program: BlockProgram, { role, operand }: Field): Mention[] {
  const { span } = operand;
  const uses: Mention[] = [];
  if (operand.kind !== 'literal') {
    const kind = operand.kind === 'position' || operand.kind === 'speed' ? 'axis' : operand.kind;
    uses.push({ kind, number: operand.index, span, writes: role === 'written' || role === 'axis', indirect: false });
  }
  if (role === 'input' || role === 'output') {
    const isVariable = operand.kind === 'variable';
    const number = constantOf(program, operand) ?? (isVariable && program.loaded.variables.get(operand.index)?.value);
    if (number) uses.push({ kind: 'io', number, span, writes: role === 'output', indirect: isVariable });
  }
  return uses;
}

function blockUses(program: BlockProgram, statement: Statement): Mention[] {
  const uses: Mention[] = [];

  if (statement.kind === 'stored') {
    uses.push({ kind: 'block', number: statement.number, span: statement.numberSpan, writes: true, indirect: false });
  }
  const [jump, number] = [jumpOf(statement), destinationOfLine(program, statement)];
  if (!jump || number === undefined) return uses;
  return [
    ...uses,
    { kind: 'block', number, span: jump.targetSpan, writes: false, indirect: jump.target?.kind === 'variable' },
  ];
}

/** The lines such as `V5-9=0` and `V5=1,2` that set a variable without spelling its number. */
export function fillsOf({ statements }: BlockProgram, number: number): Use[] {
  return statements.flatMap((statement) => {
    if (statement.kind !== 'variables' || statement.values.length === 0) return [];
    const { first, last, values } = statement;
    if (number <= first.index || number >= (last?.index ?? first.index + values.length)) return [];
    const span = last ? { ...first.span, end: last.span.end } : values[number - first.index].span;
    return { kind: 'variable', number, span, writes: true, indirect: true, statement };
  });
}
