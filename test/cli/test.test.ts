import { describe, expect, test } from 'vitest';
import { COUNTER } from '../support/counter';
import { folderWith, inFolder } from './support';

const PASSING = 'TEST lights\n  button = 1\n  RUN 2ms\n  EXPECT lamp\nENDTEST\n';
const FAILING = 'TEST counts\n  RUN 1.2s\n  EXPECT ticks EQ kept\nENDTEST\n';
const BOTH = { ...COUNTER, 'tests/t.qtest': PASSING + FAILING };
const resultsOf = (json: string) =>
  JSON.parse(json).flatMap(({ type, name, status }) => (type === 'result' ? `${name} ${status}` : []));

test('a failure shows its line, the time and the values', () => {
  expect(folderWith(BOTH).qmove('test')).toMatchObject({
    status: 1,
    stdout: `tests/t.qtest
  pass lights (2 ms)
  FAIL counts (1.2 s)
       tests/t.qtest:8: ticks EQ kept is false at 1200 ms.
         EXPECT ticks EQ kept
           ticks = 1200
           kept = 0

1 passed, 1 failed
`,
  });
});

test('each test starts on a new machine', () => {
  const second = 'TEST second\nEXPECT kept EQ 0 AND NOT button AND TIME EQ 0\nENDTEST';
  expect(folderWith({ ...COUNTER, 't.qtest': PASSING + second }).qmove('test').status).toBe(0);
});

test('JSON is one array, with a record on each line', () => {
  const { stdout } = folderWith(BOTH).qmove('test', '--format', 'json');
  const records = JSON.parse(stdout);
  expect(
    stdout
      .split('\n')
      .slice(1, -2)
      .map((line) => JSON.parse(line.replace(/^,/, ''))),
  ).toEqual(records);
  expect(records).toMatchObject([
    { type: 'start', name: 'lights', file: 'tests/t.qtest', line: 1 },
    { type: 'result', status: 'passed', simulatedMs: 2 },
    { type: 'start', line: 6 },
    { type: 'result', status: 'failed', failure: { line: 8, values: [{ name: 'ticks', value: '1200' }, {}] } },
    { type: 'summary', passed: 1, failed: 1, errors: 0 },
  ]);
});

describe('picking', () => {
  const files = { ...BOTH, ...inFolder('other', { ...COUNTER, 'o.qtest': 'TEST elsewhere\nENDTEST' }) };

  test.each([
    ['tests/t.qtest:1', ['lights passed']],
    ['tests/t.qtest:9 tests/t.qtest:7,5', ['lights passed', 'counts failed']],
    ['--name COUNT', ['counts failed']],
    ['MAIN.MOD', ['lights passed', 'counts failed']],
    ['other other/o.qtest', ['elsewhere passed']],
  ])('%s', (args, results) => {
    expect(resultsOf(folderWith(files).qmove('test', '--format', 'json', ...args.split(' ')).stdout)).toEqual(results);
  });

  test('--list runs nothing', () => {
    const stdout = 'tests/t.qtest:1: lights\ntests/t.qtest:6: counts\n';
    expect(folderWith(BOTH).qmove('test', '--list')).toMatchObject({ status: 0, stdout });
  });
});

test('JUnit counts the results, and names stay text', () => {
  const odd = 'TEST =a <b> & "c" ]]>\x01\nEXPECT 2 < 1\nENDTEST\nTEST wrong\nRUN 1\nENDTEST\n';
  const { qmove, read } = folderWith({ ...COUNTER, 't.qtest': PASSING + odd });
  qmove('test', '--junit', 'out.xml');
  const xml = read('out.xml');
  expect(xml).toContain('<testsuite name="t.qtest" tests="3" failures="1" errors="1"');
  expect(xml).toMatch(/<testcase name="lights" classname="t.qtest" file="t.qtest" line="1" time="[\d.]+"\/>/);
  expect(xml).toContain('<testcase name="=a &lt;b&gt; &amp; &quot;c&quot; ]]&gt;\ufffd"');
  expect(xml).toContain('<failure message="2 &lt; 1 is false at 0 ms.">t.qtest:7: ');
  expect(xml).toMatch(/<error message="The time 1 needs a unit/);
});

test('coverage is written as LCOV, and shown on request', () => {
  const task = 'IF button\n  lamp = 1\nELSE\n  lamp = 0\n  kept = 1\nENDIF\n';
  const { qmove, read } = folderWith({ ...COUNTER, 'MAIN.MOD': task, 't.qtest': PASSING });
  expect(qmove('test', '--coverage', 'lcov.info', '--show-coverage').stdout).toContain('50% MAIN.MOD  never ran: 4-5');
  expect(read('lcov.info')).toBe('TN:\nSF:MAIN.MOD\nDA:1,1\nDA:2,1\nDA:4,0\nDA:5,0\nLF:4\nLH:2\nend_of_record\n');
});

test('a wrong line stops its own test alone', () => {
  const { qmove } = folderWith({ ...COUNTER, 't.qtest': `${PASSING}TEST wrong\n  EXPECT lmp\nENDTEST` });
  const { stderr, status } = qmove('test');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^t\.qtest:7:10: error undeclared: .*lamp\?/)]);
  expect(resultsOf(qmove('test', '--format', 'json').stdout)).toEqual(['lights passed', 'wrong error']);
  expect(qmove('test', 't.qtest:1').status).toBe(0);
});

test("a program's errors are given once, and none of its tests run", () => {
  const files = { ...COUNTER, 'B.MOD': 'tiks = 1\nEND', 'a.qtest': PASSING, 'b.qtest': PASSING };
  const { stdout, stderr, status } = folderWith(files).qmove('test');
  expect([status, stderr.match(/B\.MOD:1:1: error/g)?.length]).toEqual([1, 1]);
  expect(stdout).toContain('0 passed, 2 not run');
});

test.each([
  ['no tests', COUNTER, [], /No tests were found/],
  ['no such name', BOTH, ['--name', 'x'], /No test has "x"/],
  ['no such line', BOTH, ['tests/t.qtest:99'], /no test at line 99/],
  ['no such file', BOTH, ['no.qtest'], /Cannot read no\.qtest/],
  ['no project', { 't.qtest': PASSING }, [], /t\.qtest:1:1: .*TARGET path/],
  ['a unit with no project', { 'A.MOD': 'WAIT 1', 't.qtest': `TARGET A.MOD\n${PASSING}` }, [], /no \.CNF/],
  ['a file with no test in it', { ...COUNTER, 't.qtest': 'RUN 1s' }, [], /t\.qtest:1:1: .*outside any test/],
  ['a wrong qmove.json', { ...BOTH, 'qmove.json': '{ "plant": { "Axis": { "lagg": 1 } } }' }, [], /json:1:24: .*lagg/],
  ['two configurations', { ...BOTH, 'N.CNF': COUNTER['M.CNF'] }, [], /several configurations/],
  [
    'a plant setting that a board lacks',
    { 'p.blk': '.001 END', 't.qtest': 'TEST t\nA1:plant.x = 1\nENDTEST' },
    [],
    /t\.qtest:2:10: error unknown-member/,
  ],
  ['a report in place of a test', BOTH, ['--junit', 'tests/t.qtest'], /would overwrite/],
])('%s gives exit 2', (_, files, args, message) => {
  const { stderr, status } = folderWith(files).qmove('test', ...args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
