// Loops whose counter starts at a constant and moves by a constant, so that their passes can be told without the flow.
import { constantIn } from '../../semantics/constants';
import type { Unit, VariableSymbol } from '../../semantics/model';
import type { Assignment, Block, Expression, Statement } from '../../syntax/ast';
import { withoutParentheses } from '../../syntax/walk';

export interface CountedLoop {
  readonly counter: VariableSymbol;
  /** The counter's value as the first pass starts, and the last if the limit is a constant. */
  readonly first: number;
  readonly last: number | undefined;
  readonly step: number;
  /** The statement that moves the counter. */
  readonly stepAt: number;
}

/** After one of these, the rest of the body may not run, or the counter may not be what it was. */
const DIVERSIONS: readonly Statement['kind'][] = [
  'break',
  'jump',
  'return',
  'end',
  'call',
  'library',
  'unknown',
  'label',
];

/** `body` lists the statements of the loop that are in no inner block. */
export function countedLoopOf(unit: Unit, { open, close }: Block, body: readonly number[]): CountedLoop | undefined {
  const { statements } = unit.syntax;
  const opening = statements[open];
  const header = opening.kind === 'for' ? opening.header : undefined;
  const condition = opening.kind === 'while' ? opening.value : header?.condition;
  const test = condition && withoutParentheses(condition);
  const counter = test?.kind === 'binary' ? variableOf(unit, test.left) : undefined;
  if (!counter || test?.kind !== 'binary') return undefined;
  const setsCounter = (statement: Statement | undefined): statement is Assignment =>
    statement?.kind === 'assign' && variableOf(unit, statement.target) === counter;

  const start = header?.first ?? plainLinesAbove(statements, open).findLast(setsCounter);
  const stepAt = header ? close : body.find((index) => setsCounter(statements[index]));
  if (!setsCounter(start) || stepAt === undefined) return undefined;
  for (let index = open + 1; index < close; index++) {
    const statement = statements[index];
    const assignment = statement.kind === 'for' ? statement.header?.first : statement;
    if (DIVERSIONS.includes(statement.kind) || (index !== stepAt && setsCounter(assignment))) return undefined;
  }

  const first = numberIn(unit, start.value);
  const step = stepOf(unit, counter, header?.step ?? (statements[stepAt] as Assignment));
  const tests: string[] = step > 0 ? ['LE', 'LT'] : ['GE', 'GT'];
  if (![first, step].every(Number.isInteger) || step === 0 || !tests.includes(test.operator)) return undefined;
  const limit = numberIn(unit, test.right);
  if (!Number.isInteger(limit))
    return Number.isNaN(limit) ? { counter, first, last: undefined, step, stepAt } : undefined;
  const count = Math.floor((limit - (test.operator === tests[1] ? Math.sign(step) : 0) - first) / step);
  return count < 0 ? undefined : { counter, first, last: first + count * step, step, stepAt };
}

function plainLinesAbove(statements: readonly Statement[], index: number): Statement[] {
  let from = index;
  while (statements[from - 1]?.kind === 'assign') from--;
  return statements.slice(from, index);
}

function stepOf(unit: Unit, counter: VariableSymbol, step: Expression | Assignment): number {
  if (step.kind !== 'assign') return numberIn(unit, step);
  const sum = withoutParentheses(step.value);
  if (sum.kind !== 'binary' || variableOf(unit, sum.left) !== counter) return NaN;
  return numberIn(unit, sum.right) * (sum.operator === '+' ? 1 : sum.operator === '-' ? -1 : NaN);
}

function numberIn(unit: Unit, expression: Expression): number {
  return constantIn(unit, expression)?.value ?? NaN;
}

function variableOf(unit: Unit, expression: Expression): VariableSymbol | undefined {
  const resolution =
    expression.kind === 'reference' && expression.indices.length === 0 ? unit.resolutions.get(expression) : undefined;
  return resolution?.kind === 'variable' ? resolution.symbol : undefined;
}
