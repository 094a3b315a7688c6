import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { COUNTER } from '../support/counter';
import { CLI, ENGLISH } from '../support/built-cli';
import { folderWith } from './support';

test.each([
  ['', /Usage: qmove/],
  ['chek', /no command chek\. Did you mean check\?/],
  ['check --strikt', /no option --strikt\. Did you mean --strict\?/],
  ['check --format xml', /--format <text\|json\|sarif> cannot be "xml"/],
  ['test --junit', /--junit <file> needs a value/],
  ['run --for 1s', /<target> is missing/],
  ['run . --for 1s --at 1ms x', /double quotes/],
])('"qmove %s" is bad usage', (args, message) => {
  const { status, stdout, stderr } = folderWith({}).qmove(...args.split(' ').filter(Boolean));
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
});

test('help and the version are no failure', () => {
  const { qmove } = folderWith({});
  expect(qmove('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(qmove('help', 'run')).toMatchObject({ status: 0, stdout: expect.stringContaining('--every') });
});

test('an Italian locale changes the words, and not the codes', () => {
  const files = { ...COUNTER, 'B.MOD': 'Axis:taccdec = 1500\nEND', 't.qtest': 'TEST t\nEXPECT lamp\nENDTEST' };
  const { qmove } = folderWith(files, { LC_ALL: '', LC_MESSAGES: '', LANG: 'it_IT.UTF-8' });
  expect(qmove('--help').stdout).toMatch(/^Uso: qmove[^]*Comandi:/);
  expect(qmove('check', '--x').stderr).toContain("L'opzione --x non esiste");
  expect(qmove('check').stdout).toMatch(/B\.MOD:1:\d+: warning out-of-range: .*fuori/);
  expect(qmove('test').stdout).toContain('lamp è falso a 0 ms');
});

test.each([
  ['lsp --stdio', { jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } }, 'hoverProvider'],
  ['dap', { seq: 1, type: 'request', command: 'initialize', arguments: { pathFormat: 'path' } }, 'supportsStepBack'],
])('qmove %s answers its protocol, and ends with its input', async (args, request, capability) => {
  const child = spawn(process.execPath, [CLI, ...args.split(' ')], { env: ENGLISH });
  onTestFinished(() => void child.kill());
  const body = JSON.stringify(request);
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  await expect.poll(() => output, { timeout: 60_000 }).toContain(capability);
  expect(output).toMatch(/^Content-Length: /);
  child.stdin.end();
  await once(child, 'exit');
});
