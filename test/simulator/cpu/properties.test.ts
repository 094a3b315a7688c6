import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUILT_IN_FUNCTIONS } from '../../../language/qcl/functions';
import { BINARY_OPERATORS, UNARY_OPERATORS } from '../../../language/qcl/syntax/keywords';
import { UserError } from '../../../simulator/machine/user-error';
import { seeded } from '../../support/random';
import { tasks } from './support';

const SCALARS = ['f', 'b', 'w', 'a', 's', 'd'];
const number = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc.integer(),
  fc.constantFrom(0.1, -2.5, 1e30, 1e300, 2147483647, -2147483648),
);
const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.constantFrom(...SCALARS),
    number.map((value) => `(${value})`),
    fc
      .tuple(fc.constantFrom(...UNARY_OPERATORS.keys()), tie('expression'))
      .map(([operator, a]) => `${operator} (${a})`),
    fc
      .tuple(tie('expression'), fc.constantFrom(...BINARY_OPERATORS.keys()), tie('expression'))
      .map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(
        fc.constantFrom(...BUILT_IN_FUNCTIONS.values()),
        fc.array(tie('expression'), { minLength: 3, maxLength: 3 }),
      )
      .map(([{ name, parameters }, args]) => `${name}(${args.slice(0, parameters.length).join(', ')})`),
  ),
}));

it('compiled tasks and the evaluator of watches agree on every expression', () => {
  const values = fc.array(number, { minLength: SCALARS.length, maxLength: SCALARS.length });
  const agree = (text: string, target: string, start: number[]) => {
    const statement = `${target} = ${text}`;
    const [compiled, watched] = [tasks(`${statement} ; qmove-ignore division-by-zero`), tasks('')];
    for (const { act } of [compiled, watched]) SCALARS.forEach((name, place) => act(`${name} = ${start[place]}`));
    const faulted = compiled.run(1) === 'fault';
    if (faulted) return void expect(() => watched.act(statement)).toThrow(UserError);
    watched.act(statement);
    expect(compiled.read(target)).toBe(watched.read(target));
    expect(Number.isFinite(compiled.read(target))).toBe(true);
  };
  fc.assert(fc.property(expression, fc.constantFrom(...SCALARS), values, agree), seeded(1500));
});

const PROGRAMS = [
  'INIT Axis | top: | FOR (i = 1, i LE 700, 1) | a = a + i | NEXT | CALL poll | JUMP top | SUB poll | CNTLOCK Axis | c = c + Axis:st_cntlock | ENDSUB',
  'top: | delay = 7 | WAIT delay | w = w + 1 | IF w % 3 EQ 0 | RESTART T1 | ENDIF | JUMP top',
];

it('reaches the same state however the run is sliced, and from any snapshot', () => {
  const whole = tasks(...PROGRAMS);
  whole.run(60);
  const slices = fc.array(fc.integer({ min: 1, max: 1500 }), { maxLength: 30 });
  const same = (lengths: number[]) => {
    const [first, second] = [tasks(...PROGRAMS).machine, tasks(...PROGRAMS).machine];
    for (const length of lengths) first.run(60, first.moment + length);
    second.restore(first.snapshot());
    second.run(60);
    expect(second.snapshot()).toEqual(whole.machine.snapshot());
  };
  fc.assert(fc.property(slices, same), seeded(50));
});
