import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluate } from '../../../../language/qcl/flow/evaluate';
import { covers, exactly, storedAs } from '../../../../language/qcl/flow/interval';
import { evaluateConstant } from '../../../../language/qcl/semantics/constants';
import type { Assignment } from '../../../../language/qcl/syntax/ast';
import { kindOfType, storeAs, VALUE_TYPES } from '../../../../language/qcl/values';
import { projectOf } from '../../../support/project';
import { seeded } from '../../../support/random';

const TYPES = { p: 'L', q: 'L', r: 'S' } as const;
const OPERATORS = '+ - * / % EQ NEQ LT LE GT GE AND OR ANDB ORB XORB'.split(' ');
const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const part = tie('expression');
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'max' },
      fc.constantFrom('p', 'q', 'r', 'p', 'q', '0', '3', '-7', '0.5', '65536', '2147483647', '3000000000'),
      fc.tuple(part, fc.constantFrom(...OPERATORS), part).map((words) => `(${words.join(' ')})`),
      fc
        .tuple(fc.constantFrom('-', 'NOT', 'NOTB', 'ABS', 'ROUND', 'TRUNC', 'FLOOR', 'CEIL', 'SQRT'), part)
        .map(([name, inner]) => `${name}(${inner})`),
      fc.tuple(part, part, part).map((parts) => `MULDIV(${parts.join(', ')})`),
    ),
  };
});
const whole = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -70000, max: 70000 }), fc.integer());
const sorted = (number: fc.Arbitrary<number>) =>
  fc.tuple(number, number, number).map((three) => three.sort((a, b) => a - b));
const single = whole.map((value) => Math.fround(value / 4));

it('gives an interval that holds the result for any values of the operands', () => {
  const variables = fc.record({ p: sorted(whole), q: sorted(whole), r: sorted(single) });
  const property = fc.property(expression, variables, (text, values) => {
    const [unit] = projectOf({ 'M.CNF': 'GLOBAL\np L\nq L\nr S\nEND', 'T.MOD': `p = ${text}` }).tasks;
    const { value } = unit.syntax.statements[0] as Assignment;
    const interval = evaluate(value, {
      unit,
      read(storage) {
        const [min, , max] = values[(storage.kind === 'variable' && storage.symbol.name) as keyof typeof TYPES];
        return { min, max };
      },
    });
    for (const place of [0, 1, 2]) {
      const result = evaluateConstant(value, {
        valueOf({ path }) {
          const name = path[0].text as keyof typeof TYPES;
          return { value: values[name][place], kind: kindOfType(TYPES[name]) };
        },
      });
      if (!result) continue;
      expect(covers(interval, exactly(result.value))).toBe(true);
      for (const type of VALUE_TYPES)
        expect(covers(storedAs(type, interval), exactly(storeAs(type, result.value)))).toBe(true);
    }
  });
  fc.assert(property, seeded(3000));
});
