import { applyBinary, applyUnary, binaryKind, commonKind, fitKind, isDivision, unaryKind } from '../arithmetic';
import { BUILT_IN_FUNCTIONS, functionKind } from '../functions';
import type { Expression, FunctionCall, Reference } from '../syntax/ast';
import type { Constant, Unit } from './model';

export interface ConstantContext {
  valueOf(reference: Reference): Constant | undefined;
  divisionByZero?(divisor: Expression): undefined;
}

/** The value of an expression made of numbers and constants alone; otherwise, and for a division by zero, undefined. */
export function evaluateConstant(expression: Expression, context: ConstantContext): Constant | undefined {
  switch (expression.kind) {
    case 'literal':
      return { value: expression.value, kind: expression.numberKind };
    case 'reference':
      return context.valueOf(expression);
    case 'group':
      return evaluateConstant(expression.inner, context);
    case 'unary': {
      const operand = evaluateConstant(expression.operand, context);
      const { operator } = expression;
      return (
        operand && { value: applyUnary(operator, operand.value, operand.kind), kind: unaryKind(operator, operand.kind) }
      );
    }
    case 'binary': {
      const left = evaluateConstant(expression.left, context);
      const right = evaluateConstant(expression.right, context);
      const { operator } = expression;
      if (right?.value === 0 && isDivision(operator)) return context.divisionByZero?.(expression.right);
      if (!left || !right) return undefined;
      const common = commonKind(left.kind, right.kind);
      return { value: applyBinary(operator, left.value, right.value, common), kind: binaryKind(operator, common) };
    }
    case 'function':
      return evaluateCall(expression, context);
    case 'opaque':
      return undefined;
  }
}

function evaluateCall(call: FunctionCall, context: ConstantContext): Constant | undefined {
  const called = BUILT_IN_FUNCTIONS.get(call.name.key);
  const args = call.args.map((argument) => evaluateConstant(argument, context));
  if (called?.parameters.length !== args.length || !args.every((argument) => argument !== undefined)) return undefined;
  if (called.divisor !== undefined && args[called.divisor].value === 0)
    return context.divisionByZero?.(call.args[called.divisor]);
  const kind = functionKind(
    called,
    args.map((argument) => argument.kind),
  );
  const [a, b, c] = args.map((argument) => argument.value);
  return { value: fitKind(called.apply(a, b, c), kind), kind };
}

/** For an expression in the statements of a unit, or in the steps of a test. */
export function constantIn({ resolutions }: Pick<Unit, 'resolutions'>, expression: Expression): Constant | undefined {
  return evaluateConstant(expression, {
    valueOf(reference) {
      const resolution = resolutions.get(reference);
      return resolution?.kind === 'constant' ? resolution.constant : undefined;
    },
  });
}
