import { expect, test } from 'vitest';
import { useEditor } from './support/editor';

const editor = useEditor({ fixture: 'examples/cut-to-length' });

test('a ramp time out of range draws a warning that gives the range', async () => {
  await editor.replace('SETUP.MOD', 'taccdec = 100', 'taccdec = 1500');
  await editor.code.locator('.squiggly-warning').waitFor();
  await expect.poll(() => editor.problems()).toEqual([expect.stringMatching(/taccdec = 1500 is outside 0 to 999/)]);
});

test('hover and completion know the parameter', async () => {
  await editor.open('SETUP.MOD', 'taccdec');
  expect(await editor.hover(/Access/)).toMatch(/Range: 0 to 999/);
  await editor.screenshot('journey-hover');
  expect(await editor.completions('tacc')).toContain('taccdec');
  await editor.screenshot('journey-completion');
  await editor.command('File: Revert File');
  await expect.poll(() => editor.problems()).toEqual([]);
});

test('F5 stops on START once ifStart is set', async () => {
  await editor.toggleBreakpoint('CYCLE.MOD', 'START Axis');
  await editor.startDebugging('CYCLE.MOD');
  await editor.evaluate('ifStart = 1');
  expect(await editor.stoppedLine()).toMatch(/^START Axis/);
});

test('pointing at part of a reference shows the value of the whole', async () => {
  expect(await editor.debugHover('Axis:setpos = 0', 'setpos')).toMatch(/^2000 Um/);
});

test('the Watch view shows the axis reach its target', async () => {
  await editor.addWatch('Axis:posit');
  await editor.addWatch('Axis:st_toll');
  await expect.poll(() => editor.watches()).toEqual([expect.stringMatching(/posit = -?[0-2] Um/), expect.any(String)]);
  await editor.screenshot('journey-stopped');

  await editor.toggleBreakpoint('SHEAR.MOD', 'SETOUT ofClamp');
  await editor.page.keyboard.press('F5');
  await expect.poll(() => editor.stoppedLine()).toMatch(/^SETOUT ofClamp/);
  await expect
    .poll(() => editor.watches())
    .toEqual([expect.stringMatching(/posit = (199[89]|200[0-2]) Um/), expect.stringMatching(/st_toll = 1/)]);
  await editor.screenshot('journey-arrived');
  await editor.stopDebugging();
  expect(await editor.notifications()).toEqual([]);
});
