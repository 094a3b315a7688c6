import { describe, expect, test } from 'vitest';
import { catching } from '../../../language/catching';
import { Coverage } from '../../../simulator/testing/coverage';
import { StepError } from '../../../simulator/testing/test-run';
import { COUNTER } from '../../support/counter';
import { type Files, FOLDER } from '../../support/project';
import { runTest, testFileOf } from '../../support/test-file';

/** The steps are separated by `|`, and the first is on line 1, counting from 0. */
function verdictOf(steps: string, files: Files = COUNTER, coverage?: Coverage) {
  const text = `TEST t\n${steps.replaceAll('|', '\n')}\nENDTEST`;
  const file = testFileOf(text, files);
  expect(file.diagnostics).toEqual([]);
  return runTest(file, file.syntax.tests[0], coverage);
}

describe('a test passes', () => {
  test.each([
    ['before the first tick', 'EXPECT ticks EQ 0 AND TIME EQ 0 AND divisor EQ 0', 0],
    ['with no steps', '', 0],
    ['after whole ticks', 'RUN 1.5s | EXPECT ticks EQ 1500 | RUN 0.1min | RUN 0ms | EXPECT ticks EQ 7500', 7500],
    ['with an assignment that acts at once', 'button = 1 | EXPECT button AND NOT lamp | RUN 1ms | EXPECT lamp', 1],
    ['a WAIT that holds already, in no time', 'WAIT ticks EQ 0 WITHIN 0ms', 0],
    ['a WAIT at the first tick on which it holds', 'WAIT ticks GE 7', 7],
    ['a WAIT on the last tick of its limit', 'RUN 3ms | WAIT ticks EQ 10 WITHIN 7ms', 10],
    ['with an ALWAYS that looks only forward', 'RUN 5ms | ALWAYS ticks GT 5 | RUN 5ms', 10],
    ['with a force', 'FORCE lamp = 1 | ALWAYS lamp | RUN 9ms', 9],
    [
      "with a force on a device's state",
      'FORCE Axis:st_error = 1 | RUN 9ms | EXPECT Axis:st_error | RELEASE Axis:st_error',
      9,
    ],
    ['with a release', 'FORCE ticks = 50 | RUN 9ms | RELEASE ticks | RUN 2ms | EXPECT ticks EQ 52', 11],
    ['with a power cycle', 'RUN 9ms | kept = 7 | POWERCYCLE | EXPECT kept EQ 7 AND ticks EQ 0 | RUN 1ms', 10],
    ['although a command is refused', 'START Axis | RUN 10ms', 10],
  ])('%s', (_, steps, time) => {
    expect(verdictOf(steps)).toEqual({ name: 't', time });
  });
});

describe('a force holds against the program until it is released', () => {
  const PROGRAM = {
    'M.CNF': 'GLOBAL\nlaps L\nTIMER\npause\nINTDEVICE\nAxis EANPOS 2 2.CNT01 X X.X 2.AN01',
    'T.MOD': 'top:\nAxis:toll = 5\npause = 10\nWAIT pause\nlaps = laps + 1\nJUMP top',
  };
  const BOARD = { 'p.blk': '.001 UD1=1000\n.002 D1\n.003 J0.1\n' };

  test.each([
    [
      'a timer that runs',
      'FORCE pause = 0 | RUN 50ms | EXPECT laps EQ 0 | RELEASE pause | WAIT laps WITHIN 10ms',
      PROGRAM,
    ],
    // The first turn ends at the WAIT, and each later one makes a lap.
    [
      'a timer that is over',
      'FORCE pause = 1 | RUN 5ms | EXPECT laps EQ 4 | RELEASE pause | RUN 10ms | EXPECT laps EQ 5',
      PROGRAM,
    ],
    [
      "a device's parameter",
      'FORCE Axis:toll = 9 | RUN 50ms | EXPECT Axis:toll EQ 9 | RELEASE Axis:toll | WAIT Axis:toll EQ 5 WITHIN 10ms',
      PROGRAM,
    ],
    [
      "a board's position",
      'FORCE A1 = 300 | RUN 50ms | EXPECT A1 EQ 300 AND F1 GT 0 | RELEASE A1 | WAIT A1 GT 300 WITHIN 2ms',
      BOARD,
    ],
    // A tenth of the valve gives a tenth of 10,000 pulses a second.
    [
      "a board's DAC",
      'FORCE D1 = -1000 | RUN 1s | EXPECT D1 EQ -1000 AND F1 EQ -1000 | RELEASE D1 | WAIT D1 EQ 1000 WITHIN 2ms',
      BOARD,
    ],
  ])('%s', (_, steps, files) => expect(verdictOf(steps, files).failure).toBeUndefined());
});

test('a step that checks clean, but uses a STRUCT, is refused before the test starts', () => {
  const files = { 'M.CNF': 'STRUCT Point\nx L\nENDSTRUCT\nGLOBAL\norigin Point' };
  const refusal = catching(StepError, () => verdictOf('RUN 1ms | EXPECT origin.x EQ 0', files));
  expect(refusal).toMatchObject({ step: { line: 2 }, message: expect.stringContaining('origin') });
});

describe('a test fails', () => {
  test('at a false EXPECT, with each name once', () => {
    const { time, failure } = verdictOf('RUN 4ms | EXPECT ticks EQ 5 OR TICKS LT table[2] + Axis:posit | RUN 1s');
    expect(time).toBe(4);
    expect(failure).toMatchObject({ kind: 'expect', source: { line: 2 }, message: expect.stringContaining('4 ms') });
    expect(failure!.values).toEqual([
      { name: 'ticks', value: '4' },
      { name: 'table[2]', value: '0' },
      { name: 'Axis:posit', value: '0 Um' },
    ]);
  });

  test.each([
    ['one tick past a limit', 'WAIT ticks EQ 8 WITHIN 7ms', 'wait', 1, 7],
    ['after 60 s by default', 'WAIT lamp', 'wait', 1, 60_000],
    ['at once with a limit of 0', 'WAIT lamp WITHIN 0ms', 'wait', 1, 0],
    ['when an ALWAYS is false for one tick', 'ALWAYS ticks NEQ 33 | RUN 1s', 'always', 1, 33],
    ['when an ALWAYS is false as a WAIT ends', 'ALWAYS ticks LT 5 | WAIT ticks EQ 5', 'always', 1, 5],
    ['at an index out of bounds in a step', 'RUN 4ms | table[ticks] = 1', 'step', 2, 4],
    ['at a division by zero in a condition', 'WAIT 1 / (3 - ticks) EQ 9', 'step', 1, 3],
  ])('%s', (_, steps, kind, line, time) => {
    expect(verdictOf(steps)).toMatchObject({ time, failure: { kind, source: { line } } });
  });

  test("at a CPU error, with the program's line", () => {
    expect(verdictOf('RUN 2ms | divisor = 0 | button = 1 | RUN 1s')).toMatchObject({
      time: 3,
      failure: { kind: 'event', source: { line: 4 }, cause: { file: `${FOLDER}/MAIN.MOD`, line: 5 } },
    });
  });

  test('at the watchdog', () => {
    expect(verdictOf('spin = 1 | RUN 10s').failure!.message).toMatch(/^watchdog at 20\d ms/);
  });

  test('at a fatal block code', () => {
    const { failure } = verdictOf('RUN 1s', { 'p.blk': '.001 UV1=V2/V3\n.002 END\n' });
    expect(failure).toMatchObject({ kind: 'event', cause: { line: 0 } });
  });
});

test('a task that never yields cannot hold up a RUN shorter than the watchdog', () => {
  expect(verdictOf('spin = 1 | RUN 50ms')).toEqual({ name: 't', time: 50 });
});

test('coverage adds up over machines, and keeps the lines that never ran', () => {
  const coverage = new Coverage();
  verdictOf('RUN 3ms', COUNTER, coverage);
  verdictOf('button = 1 | RUN 2ms', COUNTER, coverage);
  const hits = Object.fromEntries(coverage.files()[0].lines.map(({ line, hits }) => [line + 1, hits]));
  expect(hits).toMatchObject({ 1: 2, 3: 5, 6: 2, 9: 0 });
});
