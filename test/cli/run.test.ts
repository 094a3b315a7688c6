import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { COUNTER } from '../support/counter';
import { CLI, ENGLISH } from '../support/built-cli';
import { folderWith } from './support';

/** The arguments are separated by `|`. */
function run(args: string, files: Record<string, string> = COUNTER) {
  const folder = folderWith(files);
  return { ...folder, ...folder.qmove('run', ...args.split('|')) };
}

test('each watch is printed at the end, number first', () => {
  expect(run('MAIN.MOD|--for|1.5s|--watch|ticks|--watch|ticks / 2 + 1|--watch|Axis:posit')).toMatchObject({
    stdout: 'ticks = 1500\nticks / 2 + 1 = 751\nAxis:posit = 0 Um\n',
    stderr: '',
    status: 0,
  });
});

test('statements act in order of time, and before the row of their time', () => {
  const { read } = run(
    '.|--for|5ms|--at|4 ms button = 0|--at|2ms button = 1|--at|0ms ratio = 1|--at|0ms ratio = ratio / 10' +
      '|--watch|button|--watch|lamp|--watch|ratio|--trace|t.csv',
  );
  expect(read('t.csv')).toBe(
    'time_ms,button,lamp,ratio\n0,0,0,0.1\n1,0,0,0.1\n2,1,0,0.1\n3,1,1,0.1\n4,0,1,0.1\n5,0,0,0.1\n',
  );
});

test('--every spaces the rows, and a watch with no value leaves a gap', () => {
  const { read, status } = run('.|--for|250ms|--every|0.1s|--watch|1000 / ticks|--trace|t.csv|--plot|p.svg');
  expect([status, read('t.csv')]).toEqual([0, 'time_ms,1000 / ticks\n0,\n100,10\n200,5\n']);
  expect(read('p.svg')).toMatch(/^<svg[^]*1000 \/ ticks[^]*<path d="M/);
});

test('--at takes FORCE, RELEASE and POWERCYCLE', () => {
  const steps = '--at|1ms FORCE kept = 5|--at|2ms button = 1|--at|6ms POWERCYCLE|--at|10ms RELEASE kept';
  expect(run(`.|--for|10ms|${steps}|--watch|kept|--watch|ticks`).stdout).toBe('kept = 5\nticks = 4\n');
});

test('events go to standard error with their line and time, and repeats are counted', () => {
  const files = { ...COUNTER, 'MAIN.MOD': 'ticks = 1500\nL:\nAxis:taccdec = ticks\nWAIT 1\nJUMP L\nEND' };
  const { stdout, stderr, status } = run('.|--for|1s', files);
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/^MAIN\.MOD:3: out-of-range at 1 ms: .*1500/),
    expect.stringContaining('(1000 times, the last at 1000 ms)'),
  ]);
});

test('a fault gives exit 1, and keeps the values and the trace so far', () => {
  const { stdout, stderr, status, read } = run(
    '.|--for|1s|--at|2ms divisor = 0|--at|2ms button = 1|--watch|ticks|--trace|t.csv',
  );
  expect([status, stdout, read('t.csv')]).toEqual([1, 'ticks = 3\n', 'time_ms,ticks\n0,0\n1,1\n2,2\n']);
  expect(stderr).toMatch(/^MAIN\.MOD:6: cpu-error at 3 ms/);
});

test('a block program runs', () => {
  const files = { 'p.blk': '.001 UV5=V6+2\n.002 END\n' };
  expect(run('p.blk|--for|50ms|--at|0ms V6 = 40|--watch|V5', files).stdout).toBe('V5 = 42\n');
});

test('a program with errors does not run', () => {
  const { stdout, stderr, status } = run('.|--for|1s|--watch|ticks', { ...COUNTER, 'B.MOD': 'tiks = 1\nEND' });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^B\.MOD:1:1: error undeclared/);
});

test.each([
  ['.', /--for <time> is required/],
  ['.|--for|5', /--for "5": .*needs a unit/],
  ['.|--for|1s|--every|0ms', /--every "0ms": .*1ms/],
  ['.|--for|1s|--at|button = 1', /--at "button = 1": Write a time and a statement/],
  ['.|--for|1s|--at|100 button = 1', /needs a unit/],
  ['.|--for|1s|--at|2s button = 1', /ends before then, at 1 s/],
  ['.|--for|1s|--at|1ms buton = 1', /buton.*Did you mean button/],
  ['.|--for|1s|--at|1ms RUN 1s', /Only an assignment/],
  ['.|--for|1s|--at|9ms table[ticks] = 1|--watch|ticks|--trace|t.csv', /table\[ticks\] = 1": .*index 9/],
  ['.|--for|1s|--watch|ticks +', /--watch "ticks \+": Expected/],
  ['.|--for|1s|--watch|table[ticks]', /--watch "table\[ticks\]": .*index 1000/],
  ['.|--for|1s|--plot|p.svg', /--plot needs at least one --watch/],
  ['.|--for|1s|--watch|ticks|--trace|t.csv|--plot|no/p.svg', /Cannot write no\/p\.svg: there is no such/],
  ['.|--for|1s|--watch|ticks|--trace|.', /it is a folder/],
  ['.|--for|1s|--watch|ticks|--trace|a|--plot|./a', /two outputs/],
  ['.|--for|1s|--watch|ticks|--trace|MAIN.MOD', /would overwrite the source file/],
  ['t.qtest|--for|1s', /qmove test/],
  ['nothing|--for|1s', /Cannot read nothing/],
])('%s is refused, and leaves no file', (args, message) => {
  const { stderr, status, folder, read } = run(args);
  expect(stderr).toMatch(message);
  expect([status, readdirSync(folder).sort(), read('MAIN.MOD')]).toEqual([
    2,
    ['M.CNF', 'MAIN.MOD'],
    COUNTER['MAIN.MOD'],
  ]);
});

test.skipIf(process.platform === 'win32')('Ctrl-C ends a long run with what it has so far', async () => {
  const { folder, read } = folderWith(COUNTER);
  const args = ['run', '.', '--for', '100000min', '--at', '2s START Axis', '--watch', 'ticks', '--every', '1s'];
  const child = spawn(process.execPath, [CLI, ...args, '--trace', 't.csv'], { cwd: folder, env: ENGLISH });
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(read('t.csv')).toMatch(/^time_ms,ticks\n0,0\n1000,1000\n[^]*000\n$/);
});
