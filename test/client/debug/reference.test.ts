import { expect, test } from 'vitest';
import { blockReferenceAt, qclReferenceAt } from '../../../client/debug/reference';

/** `^` marks the pointer. */
function at(find: typeof qclReferenceAt, marked: string) {
  return find(marked.replace('^', ''), marked.indexOf('^'))?.expression;
}

test.each([
  ['x = Axis:po^sit + 1', 'Axis:posit'],
  ['x = A^xis:posit', 'Axis:posit'],
  ['x = Axis.posit^', 'Axis.posit'],
  ['Axis:plant.l^ag = 5', 'Axis:plant.lag'],
  ['^a[2] = 1', 'a[2]'],
  ['IF ^a [i + 1, b[2]] GT c[1]', 'a [i + 1, b[2]]'],
  ['a[^i + 1] = 0', 'i'],
  ['a[1, ^b[2]] = 0', 'b[2]'],
  ['x = CYCLE.len^gths[3]', 'CYCLE.lengths[3]'],
  ['x = ^a[2', 'a'],
  ['x = 1 ; Axis:po^sit', undefined],
  ['x = 1^23', undefined],
  ['x = &HF^F', undefined],
  ['ifStart F 2.IN^P01', undefined],
])('QCL: %s', (marked, expression) => expect(at(qclReferenceAt, marked)).toBe(expression));

test.each([
  ['.021 VA1V^1ACV0PV2_W0.V3B1.18', 'V1'],
  ['.021 VA^1V1ACV0PV2_W0.V3B1.18', 'A1'],
  ['.021 VA1V1ACV0PV2_W0.V3B1.1^8', 'IO18'],
  ['.021 VA^180AC0P60', 'A1'],
  ['.003 J0.2_I0.5^0', 'IO50'],
  ['.003 J0.1^2', undefined],
  ['.001 UD^1=-1500', 'D1'],
  ['.002 D^10', undefined],
  ['v31^8=2000', 'V318'],
  ['.002 D10 # V^5', undefined],
])('blocks: %s', (marked, expression) => expect(at(blockReferenceAt, marked)).toBe(expression));
