// Turns an expression into closures over a machine's variables.
import { t } from '../../language/i18n';
import {
  applyBinary,
  applyUnary,
  binaryKind,
  commonKind,
  fitKind,
  isDivision,
  unaryKind,
} from '../../language/qcl/arithmetic';
import { BUILT_IN_FUNCTIONS, functionKind } from '../../language/qcl/functions';
import { problemOfContinuing, problemOfIndexing } from '../../language/qcl/semantics/access';
import { problemOfCall } from '../../language/qcl/semantics/calls';
import { describeProblem } from '../../language/qcl/semantics/name-problem';
import type { Binary, Expression, FunctionCall, Reference } from '../../language/qcl/syntax/ast';
import type { NumberKind } from '../../language/qcl/values';
import { UserError } from '../machine/user-error';
import { describeBadIndex, kindOf, type Names, type Variable } from '../machine/variable';

type Read = () => number;

export interface Value {
  readonly read: Read;
  readonly kind: NumberKind;
}

export interface Place {
  readonly variable: Variable;
  /** Works out the indices now. Throws UserError if one is out of bounds. */
  readonly element: Read;
}

const zero: Read = () => 0;

export class Evaluator {
  constructor(
    private readonly names: Names,
    private readonly task: number | undefined,
  ) {}

  value(expression: Expression): Value {
    switch (expression.kind) {
      case 'literal':
        return { read: () => expression.value, kind: expression.numberKind };
      case 'group':
        return this.value(expression.inner);
      case 'reference': {
        const { variable, element } = this.place(expression);
        const read = element === zero ? () => variable.read(0) : () => variable.read(element());
        return { read, kind: kindOf(variable) };
      }
      case 'unary': {
        const { operator } = expression;
        const { read, kind } = this.value(expression.operand);
        return { read: () => applyUnary(operator, read(), kind), kind: unaryKind(operator, kind) };
      }
      case 'binary':
        return this.binary(expression);
      case 'function':
        return this.call(expression);
      case 'opaque':
        throw new UserError(t('There is nothing to evaluate.'));
    }
  }

  place({ path, indices, continues }: Reference): Place {
    const variable = this.names.variable(
      path.map((word) => word.text),
      this.task,
    );
    const { name, dimensions } = variable;
    const problem = continues ? problemOfContinuing(name) : problemOfIndexing(name, dimensions.length, indices.length);
    if (problem) throw new UserError(problem.message);
    const element = indices.reduce((outer: Read, expression, position): Read => {
      const { read } = this.value(expression);
      const size = dimensions[position];
      return () => {
        const before = outer();
        const index = Math.trunc(read());
        if (index < 1 || index > size) throw new UserError(describeBadIndex(variable, position, index));
        return before * size + index - 1;
      };
    }, zero);
    return { variable, element };
  }

  private binary({ operator, left, right }: Binary): Value {
    const [a, b] = [this.value(left), this.value(right)];
    const common = commonKind(a.kind, b.kind);
    const [readLeft, readRight] = [a.read, isDivision(operator) ? divisor(b.read) : b.read];
    return { read: () => applyBinary(operator, readLeft(), readRight(), common), kind: binaryKind(operator, common) };
  }

  private call(call: FunctionCall): Value {
    const problem = problemOfCall(call);
    const called = BUILT_IN_FUNCTIONS.get(call.name.key);
    if (problem || !called) throw new UserError(problem && describeProblem(problem));
    const args = call.args.map((argument) => this.value(argument));
    const kind = functionKind(
      called,
      args.map((argument) => argument.kind),
    );
    const [a, b = zero, c = zero] = args.map(({ read }, place) => (place === called.divisor ? divisor(read) : read));
    return { read: () => fitKind(called.apply(a(), b(), c()), kind), kind };
  }
}

function divisor(read: Read): Read {
  return () => {
    const value = read();
    if (value === 0) throw new UserError(t('Division by zero.'));
    return value;
  };
}
