import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COUNTER } from '../../support/counter';
import { type Files, FOLDER } from '../../support/project';
import { seeded } from '../../support/random';
import { testFileOf } from '../../support/test-file';

const BOARD = { 'shot.blk': '.001 END\n' };

/** The code, the text that is marked, and the message. */
function findings(text: string, files: Files = COUNTER) {
  const { diagnostics, syntax } = testFileOf(text, files);
  return diagnostics.map(({ code, span, message }) => [
    code,
    syntax.lines[span.line].slice(span.start, span.end),
    message,
  ]);
}

test('steps are read in any letter case, with comments and free names', () => {
  const { syntax, diagnostics } = testFileOf(
    "test  l'asse <va> a 100% ; why\r\n always ticks ge 0\r\n force button = 1\r\n wait lamp within 2 s ; x\r\n" +
      ' release button\r\n Axis:plant.jammed = 1\r\n start axis\r\n run 1MS\r\n powercycle\r\n expect 1\r\nendtest\x1a',
    COUNTER,
  );
  expect(diagnostics).toEqual([]);
  expect(syntax.tests[0].name).toBe("l'asse <va> a 100%");
  expect(syntax.tests[0].steps.map(({ kind }) => kind).join(' ')).toBe(
    'always force wait release action action run powercycle expect',
  );
});

test('variables may be named as the words of a test are', () => {
  const files = { 'M.CNF': 'GLOBAL\nrun F\ntest L\ntarget L\nEND' };
  expect(findings('TEST t\nrun = 1\ntest = 2\ntarget = 3\nWAIT run\nEXPECT test LT target\nENDTEST', files)).toEqual(
    [],
  );
});

describe('a wrong line', () => {
  test.each([
    ['RUN 5', 'syntax', '5', '5ms, 5s or 5min'],
    ['RUN 1,5s', 'syntax', '1,5s', 'with a point: 1.5s'],
    ['RUN -1s', 'syntax', '-1s', 'not a time'],
    ['RUN', 'syntax', 'RUN', 'a time'],
    ['RUN 600000min', 'limit-exceeded', '600000min', '365 days'],
    ['WAIT 2s', 'syntax', 'WAIT', 'RUN 2s'],
    ['WAIT lamp WITHN 1s', 'syntax', 'WITHN', 'WITHIN'],
    ['EXPCT lamp', 'syntax', 'EXPCT', 'EXPECT?'],
    ['EXPECT ticks = 1', 'syntax', '=', 'EQ'],
    ['EXPECT tiks', 'undeclared', 'tiks', 'ticks?'],
    ['EXPECT Axis:positt', 'unknown-member', 'positt', 'posit?'],
    ['EXPECT table[4]', 'bad-index', '4', '1 to 3'],
    ['EXPECT table[2].x', 'syntax', 'table[2].x', 'follow the index'],
    ['Axis:st_still = 1', 'read-only', 'Axis:st_still', 'st_still'],
    ['STRT Axis', 'unknown-command', 'STRT', 'START?'],
    ['IF lamp', 'syntax', 'IF lamp', 'A step of a test'],
    ['ALWAYS lamp', 'unused', 'ALWAYS lamp', 'never checked'],
  ])('%s', (line, code, marked, words) => {
    expect(findings(`TEST t\n${line}\nENDTEST`)).toEqual([[code, marked, expect.stringContaining(words)]]);
  });

  test.each([
    ['EXPECT V512', 'undeclared'],
    ['TIME = 1', 'read-only'],
    ['H10 = 1', 'read-only'],
    ['A1:plant.lagg = 4', 'unknown-member'],
    ['A3:plant.lag = 4', 'undeclared'],
    ['START A1', 'unknown-command'],
  ])('%s, on a block program', (line, code) => {
    expect(findings(`TEST t\nIO50 = V5 + A1 + BLOCK\n${line}\nENDTEST`, BOARD).map(([found]) => found)).toEqual([code]);
  });

  test.each([
    ['TEST a\nRUN 1s\nTEST b\nENDTEST', 'has no ENDTEST'],
    ['RUN 1s', 'outside any test'],
    ['ENDTEST', 'has no TEST'],
    ['TEST\nENDTEST', 'needs a name'],
    ['TEST a\nENDTEST\nTEST a\nENDTEST', 'same name'],
    ['TEST a\nENDTEST\nTARGET .', 'before the first test'],
    ['TARGET nowhere', 'nowhere'],
    ['TEST a\0\x01', 'not a text file'],
  ])('%j', (text, words) => {
    expect(findings(text).map(([, , message]) => message)).toEqual([expect.stringContaining(words)]);
  });

  test('cannot be hidden, since the test would pass without it', () => {
    const files = { ...COUNTER, 'qmove.json': '{ "rules": { "undeclared": "off" } }' };
    expect(findings('TEST t\nEXPECT nothing ; qmove-ignore undeclared\nENDTEST', files)).toHaveLength(1);
  });
});

describe('the target', () => {
  const nested = { ...COUNTER, 'Inner/I.CNF': 'GLOBAL\nx F\nEND', 'boards/shot.blk': BOARD['shot.blk'] };

  test.each([
    ['tests/deep/t.qtest', '', { folder: FOLDER }],
    ['Inner/tests/t.qtest', '', { folder: `${FOLDER}/Inner` }],
    ['boards/t.qtest', '', { file: `${FOLDER}/boards/shot.blk` }],
    ['tests/t.qtest', '; first\nTARGET ..\\INNER ; from Windows', { folder: `${FOLDER}/Inner` }],
    ['t.qtest', 'TARGET "boards/SHOT.BLK"', { file: `${FOLDER}/boards/shot.blk` }],
    ['Inner/t.qtest', 'TARGET ../main.mod', { folder: FOLDER }],
  ])('of %s with %j', (name, text, target) => {
    expect(testFileOf(text, nested, name).target).toMatchObject(target);
  });

  test('is asked for where there is none', () => {
    expect(findings('', {})).toEqual([['bad-project', '', expect.stringContaining('TARGET path')]]);
  });
});

test('any text gives findings that lie inside it', () => {
  const word = fc.constantFrom(
    ...'TEST ENDTEST TARGET RUN WAIT WITHIN EXPECT ALWAYS FORCE RELEASE POWERCYCLE START Axis posit plant table'.split(
      ' ',
    ),
    ...'ticks V5 A1 ABS EQ NOT 1 2s 1.5 = : . , ( ) [ ] ; " - è constructor __proto__'.split(' '),
  );
  const line = fc
    .tuple(fc.array(word, { maxLength: 7 }), fc.constantFrom(' ', ''))
    .map(([words, gap]) => words.join(gap));
  fc.assert(
    fc.property(fc.array(line), fc.constantFrom<Files>(COUNTER, BOARD), (lines, files) => {
      const { diagnostics, syntax } = testFileOf(['TEST t', ...lines].join('\n'), files);
      for (const { span } of diagnostics) {
        expect(0 <= span.start && span.start <= span.end && span.end <= syntax.lines[span.line].length).toBe(true);
      }
    }),
    seeded(1500),
  );
});
