import { describe, expect, it } from 'vitest';
import { conditionsAt, valueAt } from '../../../../language/qcl/flow/knowledge';
import { projectOf } from '../../../support/project';
import { filesOf, type Program, READY } from '../support';

/** The last task has a `^` where the pointer is. */
function pointAt(program: Program) {
  const files = filesOf(program);
  const name = Object.keys(files).at(-1)!;
  const before = files[name].slice(0, files[name].indexOf('^')).split('\n');
  const project = projectOf({ ...files, [name]: files[name].replace('^', '') });
  const start = before.at(-1)!.length;
  return { project, unit: project.tasks.at(-1)!, span: { line: before.length - 1, start, end: start + 1 } };
}

function conditions(program: Program) {
  const { project, unit, span } = pointAt(program);
  return conditionsAt(project, unit, span.line)?.map(
    ({ condition, verdict, cause }) => `${condition.member} ${verdict}${cause ? ` by ${cause.span.line + 1}` : ''}`,
  );
}

function value(program: Program) {
  const { project, unit, span } = pointAt(program);
  const known = valueAt(project, unit, span);
  return known && [known.min, known.max];
}

describe('the conditions at a line', () => {
  it('hold, fail or are unknown', () => {
    expect(
      conditions(`${READY} | START Axis | WAIT go | x = Axis:posit | EMRG Axis | WAIT Axis:st_emrg | ^START Axis`),
    ).toEqual(['st_init holds by 1', 'st_regoff holds', 'st_emrg fails by 6', 'st_cal holds', 'st_still holds by 6']);
    expect(conditions(`${READY} | MAIN: | ^START Axis | WAIT 1 | JUMP MAIN`)).toContain('st_still unknown');
  });

  it('allow for commands of higher priority in the same sample', () => {
    expect(conditions('INIT Axis | ^LOOPON Axis')).toEqual(['st_init holds by 1']);
    expect(conditions('^LOOPON Axis | INIT Axis')).toEqual(['st_init holds by 2']);
  });

  it('follow a test, whatever other tasks send', () => {
    const others = `${READY} | WAIT go | EMRG Axis`;
    expect(conditions([others, 'WAIT go | ^START Axis'])).toContain('st_emrg unknown');
    expect(conditions([others, 'WAIT NOT Axis:st_emrg | ^START Axis'])).toContain('st_emrg holds by 1');
  });

  it('are given for a write too, and not for a line that never runs', () => {
    expect(conditions('^Axis:vout = 5')).toEqual(['st_cal fails']);
    expect(conditions('END | ^START Axis')).toBeUndefined();
    expect(conditions('^x = 1')).toBeUndefined();
  });
});

describe('the value at a line', () => {
  it.each<[string, Program, number[] | undefined]>([
    ['a parameter that was written', 'Axis:maxvel = 500 | WAIT go | x = Axis:^maxvel', [500, 500]],
    ['the value being stored', 'Axis:maxvel = 500 | Axis:^prsvel = Axis:maxvel / 5', [100, 100]],
    ['the same member on the right', 'Axis:toll = 5 | Axis:toll = Axis:^toll + 1', [5, 5]],
    ['either of two', 'IF go | Axis:tacc = 10 | ELSE | Axis:tacc = 20 | ENDIF | x = Axis:^tacc', [10, 20]],
    ['from the set-up task', ['Axis:toll = 5', 'WAIT f | x = Axis:^toll'], [5, 5]],
    ['a loop counter', 'FOR (i = 1, i LE SIZE, 1) | list[^i] = 0 | NEXT', [1, 10]],
    ['unwritten', 'x = Axis:^maxvel', undefined],
    ['changed by the device', `Axis:posit = 5 | WAIT 1 | x = Axis:^posit`, undefined],
    ['a variable after a yield', 'n = 5 | WAIT 1 | x = ^n', undefined],
  ])('%s', (_, program, expected) => {
    expect(value(program)).toEqual(expected);
  });
});
