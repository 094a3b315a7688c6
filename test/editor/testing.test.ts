import fs from 'node:fs';
import { expect, test } from 'vitest';
import { useEditor } from './support/editor';

const WRONG = ['TEST la velocità è sbagliata', '  WAIT gfReady', '  EXPECT Axis:maxvel EQ 501', 'ENDTEST'];
const editor = useEditor({
  fixture: 'examples/cut-to-length',
  files: { 'more/wrong.QTEST': Buffer.from(WRONG.join('\r\n'), 'latin1') },
  settings: { 'testing.automaticallyOpenTestResults': 'neverOpen', 'testing.automaticallyOpenPeekView': 'never' },
  viewport: { width: 1500, height: 950 },
});

const row = (label: string) => editor.page.locator('.test-explorer .monaco-list-row', { hasText: label });
const waitFor = (label: string, state: string) => row(label).locator(`.codicon-testing-${state}-icon`).waitFor();

async function showTests() {
  const explorer = editor.page.locator('.test-explorer');
  if (!(await explorer.isVisible())) await editor.page.locator('.activitybar .codicon-test-view-icon').click();
  await explorer.waitFor();
}

async function use(label: string, action: 'Run Test' | 'Debug Test' | 'Run Test with Coverage') {
  await row(label).hover();
  await row(label).getByRole('button', { name: action, exact: true }).click();
}

test('the Test Explorer lists the tests of each file, whatever its encoding', async () => {
  await showTests();
  for (const file of ['wrong.QTEST', 'line.qtest']) {
    await row(file).waitFor();
    if ((await row(file).getAttribute('aria-expanded')) === 'false')
      await row(file).locator('.monaco-tl-twistie').click();
  }
  await row('la velocità è sbagliata').waitFor();
  await row('the recipe and the count survive a power cut').waitFor();
});

test('one test runs with coverage, which the gutter shows', async () => {
  await use('the first start finds home', 'Run Test with Coverage');
  await waitFor('the first start finds home', 'passed');
  await waitFor('a jammed carriage', 'unset');
  await editor.page.locator('.test-coverage-list-item', { hasText: 'SAFETY.MOD' }).waitFor();

  // With no emergency, the task never gets past its second WAIT.
  await editor.open('SAFETY.MOD');
  const lines = (kind: string) =>
    editor.code
      .locator(`.line-numbers.coverage-deco-${kind}`)
      .allInnerTexts()
      .then((texts) => texts.map(Number));
  await expect.poll(() => lines('hit')).toEqual(expect.arrayContaining([4, 6]));
  expect(await lines('miss')).toEqual(expect.arrayContaining([7, 8, 9, 15]));
  await editor.screenshot('testing-coverage');
  await editor.command('Test: Clear Coverage');
});

test('a failure is shown at its line, with the values', async () => {
  await showTests();
  await editor.open('more/wrong.QTEST');
  await editor.command('Test: Run All Tests');
  await waitFor('line.qtest', 'passed');
  await waitFor('la velocità', 'failed');
  const flag = editor.code.locator('.test-error-content-widget').getByText('Axis:maxvel EQ 501');
  const line = editor.code.locator('.view-line', { hasText: 'EXPECT' });
  const [flagBox, lineBox] = [await flag.boundingBox(), await line.boundingBox()];
  expect(Math.abs(flagBox!.y - lineBox!.y)).toBeLessThan(lineBox!.height / 2);
  await flag.click();
  await expect.poll(() => editor.texts('.test-output-peek')).toEqual([expect.stringContaining('Axis:maxvel = 500')]);
  await editor.screenshot('testing-failure');
  await editor.page.keyboard.press('Escape');
});

test('a test is debugged to a breakpoint in the program, and then passes', async () => {
  await editor.command('Test: Clear All Results');
  await editor.toggleBreakpoint('SAFETY.MOD', 'EMRG Axis');
  await showTests();
  await use('a jammed carriage', 'Debug Test');
  expect(await editor.stoppedLine()).toMatch(/^EMRG Axis/);
  await editor.screenshot('testing-debug');
  await editor.page.locator('.debug-toolbar .codicon-debug-continue').click();
  await editor.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  await showTests();
  await waitFor('a jammed carriage', 'passed');
});

test("a block program's test runs too", async () => {
  fs.writeFileSync(editor.path('count.blk'), '.001 UV100=42\n.002 END\n');
  fs.writeFileSync(
    editor.path('board.qtest'),
    'TARGET count.blk\nTEST loads\n  RUN 5ms\n  EXPECT V100 EQ H2A\nENDTEST\n',
  );
  await use('board.qtest', 'Run Test');
  await waitFor('board.qtest', 'passed');
});

test('files that come and go on disk are followed, and a test that cannot run says so', async () => {
  fs.writeFileSync(editor.path('new.qtest'), '\ufeffTEST misspelt\n  EXPECT nothing\nENDTEST\n', 'utf16le');
  await use('new.qtest', 'Run Test');
  await waitFor('new.qtest', 'error');
  await editor.screenshot('testing-error');
  fs.rmSync(editor.path('more'), { recursive: true });
  await row('wrong.QTEST').waitFor({ state: 'detached' });
});
