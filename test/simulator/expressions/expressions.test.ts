import { expect, it } from 'vitest';
import { compileExpression } from '../../../simulator/expressions';
import { machineOf } from '../../support/machine';
import { tasks } from '../cpu/support';

it.each([
  ['Axis:ramptype = 1', 'axis.RAMPTYPE', '1 (epicycloidal)'],
  ['Axis:setpos = 2000', 'Axis:setpos', '2000 Um'],
  ['Axis:setpos = 2000', 'Axis:setpos + 1', '2001'],
  ['Axis:plant.lag = 12', 'Axis:plant.lag', '12 ms'],
  ['s = 0.1', 's', '0.1'],
  ['go = 5', 'go', '1'],
  ['list[Ten - 8] = -3', 'list[2]', '-3'],
  ['a = TRUE + Ten', 'a', '11'],
])('after %s, %s shows %s', (statement, text, shown) => {
  const { machine, act } = tasks('');
  act(statement);
  expect(compileExpression(machine.names, text).show()).toBe(shown);
});

it.each([
  ['kepd = 1', /kepd is not declared\. Did you mean kept\?/],
  ['Ten = 1', /Ten is read-only/],
  ['TIME = 1', /TIME is read-only/],
  ['list = 1', /list takes one index/],
  ['list[5] = 1', /outside 1 to 4/],
  ['a = 1 / c', /Division by zero/],
  ['STRAT Axis', /no command STRAT\. Did you mean START\?/],
  ['WAIT 1', /Only an assignment or a command/],
  ['a = (1', /Expected "\)"/],
])('refuses %s', (statement, message) => expect(() => tasks('').act(statement)).toThrow(message));

it('leaves TIME to a project that declares it', () => {
  const { run, read } = machineOf({ 'M.CNF': 'GLOBAL\nTime L', 'T.MOD': 'Time = 77' });
  run(5);
  expect(read('TIME')).toBe(77);
});

it('reads a device with a pending command without waiting', () => {
  const { act, read, machine } = tasks('');
  act('INIT Axis');
  expect([read('Axis:st_init'), machine.time]).toEqual([0, 0]);
});
