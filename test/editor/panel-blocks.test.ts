import { expect, test } from 'vitest';
import { parseDuration } from '../../client/machine-session/time';
import { useEditor } from './support/editor';
import { MachinePanel, STEADY_FOCUS } from './support/machine-panel';

const MARKUP = '<b>a</b> & "b"';
const editor = useEditor({
  fixture: 'examples/shot-cylinder',
  files: { 'names.blk': `# 50 == ${MARKUP}\n.001 J0.1_W0.50\n.002 D10\n.003 J1.1\n` },
  viewport: { width: 1500, height: 950 },
  settings: STEADY_FOCUS,
});
const panel = new MachinePanel(editor);

test('a block program makes a shot from the panel', async () => {
  await panel.start('shot.txt');
  await panel.lamp('IO17', 1).waitFor();
  await panel.pause();
  await panel.switch('IO58').click();
  await panel.button('Push IO50').click();
  await panel.runFor(2000);
  expect(await panel.position('A1')).toBeGreaterThan(3000);
  expect(await panel.carriage()).toBeGreaterThan(0.75);
  await expect.poll(async () => (await panel.ink('A1')).height).toBeGreaterThan(0.4);
  await editor.screenshot('panel-blocks');
});

test('a plant setting takes a decimal comma, and one that cannot be says why', async () => {
  await panel.page.getByText('Plant settings').first().click();
  const lag = panel.page.getByRole('textbox', { name: 'A1:plant.lag' });
  await expect.poll(() => lag.inputValue()).not.toBe('');
  await lag.fill('12,5');
  await lag.press('Enter');
  await expect.poll(() => lag.inputValue()).toBe('12.5');
  await lag.fill('-1');
  await lag.press('Enter');
  await expect.poll(() => editor.notifications()).toEqual([expect.stringContaining('A1:plant.lag cannot be -1')]);
  expect(await lag.inputValue()).toBe('12.5');
  await editor.screenshot('panel-plant');
  await editor.stopDebugging();
});

test('a name from a comment is shown as it was written', async () => {
  await panel.start('names.blk');
  await panel.page.getByText(`IO50 ${MARKUP}`, { exact: true }).waitFor();
  expect(await panel.page.locator('b').count()).toBe(0);
});

test('a repeating trigger moves on to each new crossing', async () => {
  const firing = async () =>
    parseDuration((await panel.page.getByText(/^Triggered at/).innerText()).slice('Triggered at'.length));
  await panel.page.getByRole('combobox', { name: 'Simulation speed' }).selectOption('100');
  await panel.pause();
  await panel.button('Trigger').click();
  // It rises every 20 s, which is longer than the screen's 10 s.
  await panel.page.getByRole('combobox', { name: 'Trigger expression' }).fill('TIME % 20000 LT 5');
  await panel.page.getByRole('combobox', { name: 'Mode' }).selectOption('repeat');
  await panel.button('Arm').click();
  await panel.page.getByText('Waiting for the trigger').waitFor();
  for (let round = 0; round < 2; round++) {
    await panel.runFor(20_000);
    const now = await panel.time();
    await expect.poll(firing).toBe(now - (now % 20_000));
  }
  await panel.button('Disarm').click();
  await panel.button('Trigger').click();
  await panel.button('Continue').click();
  await panel.waitUntil('Running');
});

test('an hour at full speed leaves the page no larger, and the scope shows all of it', async () => {
  const size = () => panel.page.locator('body *').count();
  await panel.lane('A1').waitFor();
  const before = await size();
  await panel.page.getByRole('combobox', { name: 'Simulation speed' }).selectOption('Unlimited');
  await panel.pause();
  await panel.runFor(3_600_000, 200_000);
  await panel.button('Show the whole recording').click();
  await expect.poll(async () => (await panel.ink('A1')).right).toBeGreaterThan(0.95);
  await expect.poll(() => panel.page.locator('.scope .span').innerText()).toMatch(/ h$/);
  expect(await size()).toBe(before);
  await editor.screenshot('panel-hour');
});
