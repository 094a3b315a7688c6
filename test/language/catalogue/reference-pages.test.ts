import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { referencePages } from './reference-pages';

const FOLDER = resolve('docs/devices');
const pages = referencePages();

it.each(Object.keys(pages))('docs/devices/%s is current (refresh it with -u)', async (name) => {
  const filepath = join(FOLDER, name);
  await expect(await format(pages[name], { ...(await resolveConfig(filepath)), filepath })).toMatchFileSnapshot(
    filepath,
  );
});

it('docs/devices has a page for each described device, and no other', () => {
  expect(readdirSync(FOLDER).sort()).toEqual(Object.keys(pages).sort());
});
