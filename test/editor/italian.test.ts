import { expect, test } from 'vitest';
import { useEditor } from './support/editor';

const editor = useEditor({ fixture: 'examples/cut-to-length', language: 'it' });

test('the installed server speaks the language of the editor', async () => {
  await editor.replace('SETUP.MOD', 'taccdec = 100', 'taccdec = 1500');
  await expect.poll(() => editor.problems()).toEqual([expect.stringMatching(/fuori.*999.*out-of-range/)]);
  await editor.open('SETUP.MOD', 'taccdec');
  expect(await editor.hover(/Tempo di rampa/)).toContain('centesimi di secondo');
  await editor.screenshot('italian');
  await editor.command('File: Revert File');
});

test('so do the debugger, the commands and the panel', async () => {
  await editor.toggleBreakpoint('SETUP.MOD', 'INIT Axis');
  await editor.startDebugging('SETUP.MOD');
  await expect.poll(() => editor.texts('.debug-variables .scope')).toContain('Variabili');
  await editor.command('QMOVE: Avanza di un tick');
  await expect.poll(() => editor.webview.locator('body').innerText()).toMatch(/In pausa[^]*Errore di inseguimento/);
  const clipped = await editor.webview
    .locator('.readings dt')
    .evaluateAll((labels) => labels.filter((dt) => dt.scrollWidth > dt.clientWidth).map((dt) => dt.textContent));
  await editor.screenshot('italian-panel');
  expect(clipped).toEqual([]);
  await editor.stopDebugging();
});

test('and the settings', async () => {
  await editor.command('Preferences: Open Settings (UI)');
  await editor.page.locator('.settings-header .monaco-editor.focused').waitFor();
  await editor.page.keyboard.insertText('qmove');
  await expect.poll(() => editor.texts('.setting-item-description')).toContainEqual(expect.stringMatching(/pannello/));
  await editor.screenshot('italian-settings');
});
