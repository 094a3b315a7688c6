// What a task learns from the outcome of a test.
import type { Expression, Statement } from '../syntax/ast';
import { withoutParentheses } from '../syntax/walk';
import { replaced } from './arrays';
import { withFacts } from './device-state';
import type { Value } from './evaluate';
import { factOf, type Fact } from './fact';
import type { Interpreter } from './interpreter';
import {
  compare,
  type Comparison,
  covers,
  type Interval,
  isComparison,
  MIRRORED,
  OPPOSITE,
  restricted,
  ZERO,
} from './interval';
import { type State, variableIn, withDevice, withVariable } from './state';

/** The state where the test holds, and where it fails. Undefined where it cannot. */
type Outcomes = readonly [holds: State | undefined, fails: State | undefined];

const FALSE: Expression = { kind: 'literal', value: 0, numberKind: 'integer', line: 0, start: 0, end: 0 };

export class Narrower {
  constructor(
    private readonly task: Interpreter,
    private readonly statement: Statement,
    private readonly nested = false,
  ) {}

  split(given: Expression, state: State | undefined): Outcomes {
    if (!state) return [undefined, undefined];
    const condition = withoutParentheses(given);
    if (condition.kind === 'unary' && condition.operator === 'NOT') {
      const [holds, fails] = this.split(condition.operand, state);
      return [fails, holds];
    }
    if (condition.kind !== 'binary') return this.comparing(condition, 'NEQ', FALSE, state);
    const { operator, left, right } = condition;
    if (isComparison(operator)) return this.comparing(left, operator, right, state);
    // Between flags, ANDB and ORB are AND and OR.
    const onFlags =
      (operator === 'ANDB' || operator === 'ORB') && [left, right].every((side) => this.isFlag(side, state));
    if (operator !== 'AND' && operator !== 'OR' && !onFlags) return this.comparing(condition, 'NEQ', FALSE, state);
    const isAnd = operator.startsWith('AND');
    const first = this.split(left, state);
    const second = this.split(right, first[isAnd ? 0 : 1]);
    return isAnd ? [second[0], this.task.join(first[1], second[1])] : [this.task.join(first[0], second[0]), second[1]];
  }

  comparing(left: Expression, operator: Comparison, right: Expression, state: State): Outcomes {
    const a = this.task.value(left, state);
    const b = this.task.value(right, state);
    if (a.kind !== 'integer' || b.kind !== 'integer') {
      const { line, start, end } = left;
      const result = this.task.value({ kind: 'binary', line, start, end, operator, left, right }, state);
      return [result.max === 1 ? state : undefined, result.min === 0 ? state : undefined];
    }
    const verdict = compare(a, operator, b);
    if (verdict !== 'unknown') return verdict === 'holds' ? [state, undefined] : [undefined, state];
    const where = (holding: Comparison): State | undefined =>
      this.confine(
        right,
        b,
        restricted(b, MIRRORED[holding], a),
        this.confine(left, a, restricted(a, holding, b), state),
      );
    return [where(operator), where(OPPOSITE[operator])];
  }

  private isFlag(expression: Expression, state: State): boolean {
    const { min, max, kind } = this.task.value(expression, state);
    return kind === 'integer' && min >= 0 && max <= 1;
  }

  /** The state, given that an expression whose value was `before` is within `values`. */
  private confine(given: Expression, before: Value, values: Interval, state: State | undefined): State | undefined {
    if (!state || covers(values, before)) return state;
    const expression = withoutParentheses(given);
    if (expression.kind !== 'reference') {
      // As in `(a AND b) EQ 1`. One level is followed: each further one would double the work.
      if (this.nested || !isLogical(expression)) return state;
      const [holds, fails] = new Narrower(this.task, this.statement, true).split(expression, state);
      return covers(ZERO, values) ? fails : holds;
    }
    const { task } = this;
    const target = task.unit.resolutions.get(expression);
    if (target?.kind === 'variable' && target.symbol.dimensions.length === 0) {
      const fact = this.within(variableIn(state, target.symbol) ?? factOf(before), values);
      return fact && withVariable(state, target.symbol, fact);
    }
    if (target?.kind !== 'member') return state;
    const place = task.placeOf(target.device);
    const slot = task.models[place].table.slot(target.member.name);
    const possible = state.devices[place].filter(({ facts }) => this.within(facts[slot], values));
    const narrowed = withFacts(possible, (facts) => replaced(facts, slot, this.within(facts[slot], values) as Fact));
    return possible.length > 0 ? withDevice(state, place, narrowed) : undefined;
  }

  private within(fact: Fact, values: Interval): Fact | undefined {
    const min = Math.max(fact.min, values.min);
    const max = Math.min(fact.max, values.max);
    if (min > max) return undefined;
    const { statement } = this;
    // A WAIT for what a command does leaves that command as the cause.
    const awaited = statement.kind === 'wait' && min === max && fact.cause?.value === min;
    return factOf({ min, max }, awaited ? fact.cause : { statement }, fact.unwritten);
  }
}

function isLogical(expression: Expression): boolean {
  if (expression.kind === 'unary') return expression.operator === 'NOT';
  return (
    expression.kind === 'binary' && (isComparison(expression.operator) || ['AND', 'OR'].includes(expression.operator))
  );
}
