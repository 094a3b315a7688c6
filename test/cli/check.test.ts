import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COUNTER } from '../support/counter';
import { hasSamples, SAMPLES } from '../support/samples';
import { folderWith, inFolder } from './support';

const withTask = (text: string) => ({ 'M.CNF': COUNTER['M.CNF'], 'MAIN.MOD': text });
const WRONG = withTask('WAIT 1\n\tticks = tiks\nEND\n');
const WARNED = withTask('Axis:taccdec = 1500\nEND\n');
const boardWith = (A1: object) => ({ 'p.blk': '.001 END', 'qmove.json': JSON.stringify({ plant: { A1 } }) });
const codesOf = (json: string) =>
  JSON.parse(json).flatMap(({ severity, file, code }) => (severity === 'hint' ? [] : `${file} ${code}`));

test('a finding is printed with its line and a mark, and hints are not', () => {
  const { stdout, status } = folderWith(inFolder('saw', WRONG)).qmove('check');
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(/^saw\/MAIN\.MOD:2:10: error undeclared: .*tiks/),
    '\tticks = tiks',
    '\t        ^^^^',
    '',
  ]);
  expect(status).toBe(1);
});

test('a warning fails only with --strict', () => {
  const { qmove } = folderWith(WARNED);
  expect(qmove('check').status).toBe(0);
  expect(qmove('check', '--strict').status).toBe(1);
});

test('JSON has exactly the fixed keys, and hints too', () => {
  const findings = JSON.parse(
    folderWith({ ...WRONG, 'p.blk': '.001 END\n.002 J2\n.005 D1\n' }).qmove('check', '--format', 'json').stdout,
  );
  const place = { file: 'MAIN.MOD', line: 2, column: 10, endLine: 2, endColumn: 14 };
  expect(findings).toContainEqual({ ...place, severity: 'error', code: 'undeclared', message: expect.any(String) });
  expect(findings).toContainEqual(expect.objectContaining({ severity: 'hint' }));
});

test('SARIF has levels, rules and encoded paths', () => {
  const sarif = JSON.parse(folderWith(inFolder('linea #è', WARNED)).qmove('check', '--format', 'sarif').stdout);
  const [{ results, tool }] = sarif.runs;
  const result = results.find(({ level }) => level === 'warning');
  expect(sarif.version).toBe('2.1.0');
  expect([result.ruleId, tool.driver.rules[result.ruleIndex].id]).toEqual(['out-of-range', 'out-of-range']);
  expect(result.locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'linea%20%23%C3%A8/MAIN.MOD' },
    region: { startLine: 1, endLine: 1 },
  });
});

test('text that SARIF would take for a link or a placeholder is escaped', () => {
  const { stdout } = folderWith({ 't.qtest': 'TARGET [a](b){0}' }).qmove('check', '--format', 'sarif');
  expect(JSON.parse(stdout).runs[0].results[0].message.text).toContain('\\[a\\](b){{0}}');
});

test("a file's control characters do not reach the terminal", () => {
  const { stdout } = folderWith(withTask('ticks = tiks ; \x1b[2J\x07\nEND')).qmove('check');
  expect(stdout).toContain('; \ufffd[2J\ufffd');
});

test('a folder may hold projects, block programs, tests and the files of other tools', () => {
  const { qmove } = folderWith({
    ...inFolder('a', WRONG),
    ...inFolder('b/c', { ...WARNED, 't.qtest': 'TEST t\nRUN 1\nENDTEST' }),
    'shot.txt': '.001 D100\n.001 D200\n.002 END\n',
    'notes.txt': 'Call the supplier.\n',
    'go/go.mod': 'module example\n\ngo 1.21\n',
  });
  expect(codesOf(qmove('check', '.', 'a/M.CNF', 'a', '--format', 'json').stdout).sort()).toEqual([
    'a/MAIN.MOD undeclared',
    'b/c/MAIN.MOD out-of-range',
    'b/c/t.qtest syntax',
    'shot.txt duplicate-block',
  ]);
});

describe('exit 2', () => {
  test.each([
    ['a missing path', {}, 'nothing', /Cannot read nothing: there is no such file/],
    ['a folder with nothing of ours', { 'a.txt': 'text' }, '.', /no QCL unit/],
    ['a file of another kind', { 'a.txt': 'text' }, 'a.txt', /neither a QCL unit/],
    ['a Qview project', { 'P.qm5': '\0\x01' }, 'P.qm5', /Export its units from Qview as text/],
    ["a Qview project's folder", { 'P.QMV': '\0\x01' }, '.', /Export its units from Qview as text/],
    ['two configurations', { ...COUNTER, 'N.CNF': COUNTER['M.CNF'] }, '.', /qmove\.json/],
    ['a setting that a cylinder lacks', boardWith({ lagg: 1 }), '.', /qmove\.json:1:17: .*Did you mean "lag"/],
    ['a setting that a cylinder cannot have', boardWith({ valve: 5 }), '.', /qmove\.json:1:25: .*from 1 to 4/],
    ['a wrong qmove.json', { ...COUNTER, 'qmove.json': '{\n "task": [] }' }, '.', /qmove\.json:2:2: .*task/],
  ])('for %s', (_, files, path, message) => {
    const { stdout, stderr, status } = folderWith(files).qmove('check', path);
    expect(stdout + stderr).toMatch(message);
    expect(status).toBe(2);
  });

  test('after the other paths are checked', () => {
    const { stdout, status } = folderWith(WRONG).qmove('check', 'nothing', '.', '--format', 'json');
    expect([status, codesOf(stdout)]).toEqual([2, ['MAIN.MOD undeclared']]);
  });
});

describe.skipIf(process.platform === 'win32')('links', () => {
  test('loops and unreadable files are reported and skipped', () => {
    const { qmove, path } = folderWith(inFolder('saw', WARNED));
    symlinkSync('..', path('saw/up'));
    symlinkSync('self', path('self'));
    symlinkSync('gone', path('lost.txt'));
    const { stdout, stderr, status } = qmove('check', '--format', 'json');
    expect([status, codesOf(stdout)]).toEqual([0, ['saw/MAIN.MOD out-of-range']]);
    expect(stderr.trim().split('\n')).toEqual(
      ['lost.txt', 'saw/up', 'self'].map((name) => expect.stringMatching(new RegExp(`${name}.*skipped`))),
    );
  });

  test('an unreadable source is an error, and the rest is still checked', () => {
    const { qmove, path } = folderWith(WARNED);
    for (const name of ['B.MOD', 'c.blk', 'd.qtest']) symlinkSync('gone', path(name));
    const { stdout, status } = qmove('check', '--format', 'json');
    expect([status, codesOf(stdout).sort()]).toEqual([
      1,
      ['B.MOD bad-project', 'MAIN.MOD out-of-range', 'c.blk bad-project', 'd.qtest bad-project'],
    ]);
  });
});

test.skipIf(!hasSamples)('the samples pass a strict check and their tests', () => {
  const { qmove } = folderWith({});
  expect(qmove('check', '--strict', SAMPLES)).toMatchObject({ status: 0 });
  expect(qmove('test', SAMPLES)).toMatchObject({ status: 0 });
});
