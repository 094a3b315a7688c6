import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parseDuration } from '../../client/machine-session/time';
import { useEditor } from './support/editor';
import { MachinePanel, STEADY_FOCUS } from './support/machine-panel';

const editor = useEditor({
  fixture: 'examples/cut-to-length',
  viewport: { width: 1500, height: 950 },
  settings: STEADY_FOCUS,
});
const panel = new MachinePanel(editor);

test('the panel opens beside the code, with position, speed and following error on the scope', async () => {
  await panel.start('CYCLE.MOD');
  await expect
    .poll(() => panel.page.locator('.lane .name').allInnerTexts())
    .toEqual(['Axis:posit', 'Axis:vel', 'Axis:follerr']);
  await editor.page.locator('.editor-instance [data-uri$="CYCLE.MOD"]').waitFor();
  await panel.lamp('Axis:st_loopon', 1).waitFor();
  expect(await panel.position('Axis')).toBe(0);
  await editor.screenshot('panel-start');
});

test('a click on an input moves the axis and draws its trace', async () => {
  await panel.pause();
  await panel.trace('ofBlade');
  const before = await panel.carriage();
  expect((await panel.ink('Axis:posit')).height).toBeLessThan(0.1);
  await panel.switch('ifStart').click();
  await panel.runFor(5000);

  // The first piece of the recipe is 2000 long, of a travel of 30000.
  expect(Math.abs((await panel.position('Axis')) - 2000)).toBeLessThanOrEqual(2);
  expect((await panel.carriage()) - before).toBeCloseTo(2000 / 30_000, 1.5);
  for (const expression of ['Axis:posit', 'Axis:vel', 'ofBlade']) {
    await expect.poll(async () => (await panel.ink(expression)).height).toBeGreaterThan(0.4);
  }
  await editor.screenshot('panel-moved');
});

test('going back takes the axis and the trace with it, and a step back goes back further', async () => {
  const [end, { right }] = [await panel.time(), await panel.ink('Axis:posit')];
  await editor.command('QMOVE: Go Back to a Time');
  await editor.answer(`${end - 4900}ms`);
  await expect.poll(() => panel.time()).toBe(end - 4900);
  // 100 ms after the start, the carriage has only begun to look for its cam.
  await expect.poll(async () => Math.abs(await panel.position('Axis'))).toBeLessThan(50);
  await expect.poll(async () => (await panel.ink('ofBlade')).height).toBeLessThan(0.3);
  expect(right).toBeGreaterThan(0.5);

  await panel.stopWith('Step one tick');
  await expect.poll(() => panel.time()).toBe(end - 4899);
  await panel.stopWith('Step back');
  await expect.poll(() => panel.time()).toBeLessThan(end - 4899);
});

test('the trigger holds the blade stroke, and the cursors measure it', async () => {
  await panel.button('Trigger').click();
  await panel.page.getByRole('combobox', { name: 'Trigger expression' }).fill('ofBlade');
  await panel.button('Arm').click();
  await panel.page.getByText('Waiting for the trigger').waitFor();
  await panel.runFor(5000);
  await panel.page.getByText(/^Triggered at/).waitFor();
  for (let count = 0; count < 3; count++) await panel.button('Zoom in').click();
  await panel.page.getByText('1.25 s', { exact: true }).waitFor();

  // The trigger is at a fifth of the width, and the blade stays down for 300 of these 1250 ms.
  const screen = panel.page.getByRole('application');
  const { width } = (await screen.boundingBox())!;
  for (const share of [0.3, 0.6]) await screen.click({ position: { x: share * width, y: 40 } });
  await expect.poll(() => panel.lane('ofBlade').locator('.measures').innerText()).toMatch(/^A 1\s+B 0\s+Δ -1$/);
  await editor.screenshot('panel-cursors');
});

test('a drag zooms to a stretch, and the keys go back to the whole recording', async () => {
  const { mouse, keyboard } = editor.page;
  const span = async () => parseDuration(await panel.page.locator('.scope .span').innerText());
  const { x, y, width } = (await panel.page.getByRole('application').boundingBox())!;
  await mouse.move(x + 0.1 * width, y + 40);
  await mouse.down();
  await mouse.move(x + 0.9 * width, y + 40, { steps: 4 });
  await mouse.up();
  await expect.poll(async () => Math.abs((await span())! - 0.8 * 1250)).toBeLessThan(10);
  await keyboard.press('Home');
  await expect.poll(span).toBe(await panel.time());
  await keyboard.press('End');
  await expect.poll(() => panel.button('Follow').getAttribute('aria-pressed')).toBe('true');
});

test('the recording is exported with a row for each tick', async () => {
  await panel.button('Export as CSV').click();
  await editor.pick('The whole recording');
  await panel.acceptSaveDialog('.csv');
  await expect.poll(() => editor.notifications()).toEqual([expect.stringContaining('Rows exported')]);
  const [head, ...rows] = fs.readFileSync(editor.path('cut-to-length-1.csv'), 'utf8').trim().split(/\r?\n/);
  expect(head).toBe('time_ms,Axis:posit,Axis:vel,Axis:follerr,ofBlade');
  expect(Math.abs(rows.length - (await panel.time()))).toBeLessThanOrEqual(1);
  await editor.command('Notifications: Clear All Notifications');
});

test('a faulty expression stays in its box, as text, with the reason', async () => {
  const box = panel.page.getByRole('combobox', { name: 'An expression to trace' });
  await box.fill('nothing');
  await box.press('Enter');
  await expect.poll(() => panel.page.locator('.complaint').innerText()).toContain('nothing');
  expect(await box.inputValue()).toBe('nothing');
  await panel.trace('Axis:posit<Axis:setpos');
  expect(await panel.page.locator('.lane.digital .name').allInnerTexts()).toEqual([
    'ofBlade',
    'Axis:posit<Axis:setpos',
  ]);
  await panel.button('Remove Axis:posit<Axis:setpos from the scope').click();
  await panel.button('Cursors').click();
  await panel.button('Disarm').click();
  await panel.button('Trigger').click();
});

test('the keyboard works the switches, the buttons and the steps, and keeps its place', async () => {
  const { keyboard } = editor.page;
  await panel.switch('ifStart').press('Space');
  await panel.runFor(20);
  expect(await panel.switch('ifStart').isChecked()).toBe(false);

  await panel.switch('ifReset').focus();
  await keyboard.press('Tab');
  await keyboard.down('Space');
  await expect.poll(() => panel.switch('ifReset').isChecked()).toBe(true);
  await keyboard.up('Space');
  await panel.runFor(100);
  await expect.poll(() => panel.switch('ifReset').isChecked()).toBe(false);

  const time = await panel.time();
  await panel.button('Step one tick').focus();
  for (const ticks of [1, 2, 3]) {
    await keyboard.press('Enter');
    await expect.poll(() => panel.time()).toBe(time + ticks);
    await panel.button('Step one tick').and(panel.page.locator(':focus')).waitFor();
  }
  expect(await editor.texts('.tab.dirty')).toEqual([]);
});

test('a jammed axis stops the line, and its event leads to the line that sent the move', async () => {
  await panel.switch('Axis:plant.jammed').click();
  await panel.button('Push ifStart').click();
  await panel.button('Continue').click();
  await panel.lamp('ofFault', 1).waitFor();
  await panel.lamp('Axis:st_emrg', 1).waitFor();
  await panel.pause();
  await editor.screenshot('panel-jammed');
  await panel.page.locator('.events li', { hasText: 'following-error' }).getByRole('link').click();
  await expect.poll(() => panel.lineAtCursor('CYCLE.MOD')).toBe('START Axis');
});

test('the panel follows the theme, traces included', async () => {
  const looks = new Set<string>();
  for (const theme of ['dark', 'light', 'high-contrast'] as const) {
    await editor.theme(theme);
    await panel.page.locator(`body.vscode-${theme}`).waitFor();
    const blue = await panel.page.locator('.carriage').evaluate((part) => getComputedStyle(part).backgroundColor);
    await expect.poll(async () => `rgb(${(await panel.ink('Axis:posit')).colour})`).toBe(blue.replaceAll(' ', ''));
    looks.add(await panel.page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor));
    await editor.screenshot(`panel-${theme}`);
  }
  expect(looks.size).toBe(3);
});

test('a power cycle clears the fault lamp and keeps the plant as it is', async () => {
  await panel.button('Power cycle').click();
  await panel.lamp('ofFault', 0).waitFor();
  await panel.lamp('Axis:st_init', 0).waitFor();
  await panel.waitUntil('Paused');
  expect(await panel.switch('Axis:plant.jammed').isChecked()).toBe(true);
});

test('a restart shows a new machine', async () => {
  await editor.page.locator('.debug-toolbar .codicon-debug-restart').click();
  await panel.waitUntil('Running');
  await panel.lamp('ofFault', 0).waitFor();
  await panel.page.getByText('None so far.').waitFor();
  expect(await panel.switch('Axis:plant.jammed').isChecked()).toBe(false);
});

test('the menu of a lamp adds it to the scope', async () => {
  await panel.lamp('ofBusy', 0).click({ button: 'right' });
  const item = editor.page.getByRole('menuitem', { name: 'Add to Scope' });
  await item.hover();
  await editor.page.keyboard.press('Enter');
  await panel.lane('ofBusy').waitFor();
});

test('the last picture stays when the run ends, and the next run traces the same channels', async () => {
  await editor.stopDebugging();
  await panel.page.getByText('The run has ended.').waitFor();
  await editor.screenshot('panel-ended');
  await panel.button('Run again').click();
  await panel.waitUntil('Running');
  await panel.lane('ofBlade').waitFor();
  expect(await editor.notifications()).toEqual([]);
});
