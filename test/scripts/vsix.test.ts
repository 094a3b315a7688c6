import { listFiles, PackageManager } from '@vscode/vsce';
import { expect, test } from 'vitest';
import manifest from '../../package.json';

test('the .vsix has each file that the extension needs, and no source', async () => {
  const packed = await listFiles({ packageManager: PackageManager.None });
  const paths = JSON.stringify(manifest).matchAll(/"(?:\.\/)?((?:dist|media|snippets|syntaxes)\/[^"]+\.\w+)"/g);
  const named = [...paths].map(([, path]) => path);
  expect(named).toContain('dist/extension.js');
  const inItalian = named
    .filter((file) => file.includes('walkthrough'))
    .map((file) => file.replace(/md$/, 'nls.it.md'));
  const loaded = ['dist/server.js', 'dist/panel.js', 'dist/panel.css', 'dist/l10n/bundle.l10n.it.json'];
  expect(packed).toEqual(expect.arrayContaining([...named, ...inItalian, ...loaded, 'docs/rules.md', 'LICENSE']));
  expect(
    packed.filter((file) => /\.(ts|mjs|map|tmp)$|icon\.svg|node_modules|^(test|examples|scripts)\//.test(file)),
  ).toEqual([]);
});
