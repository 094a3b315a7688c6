import { expect, test } from 'vitest';
import manifest from '../../package.json';
import italian from '../../package.nls.it.json';
import english from '../../package.nls.json';

const matchesIn = (value: unknown, pattern: RegExp) =>
  [...JSON.stringify(value).matchAll(pattern)].map(([, found]) => found);

test('the manifest has each of its texts in both languages', () => {
  const keys = [...new Set(matchesIn(manifest, /"%([^%"]+)%"/g))].sort();
  expect(Object.keys(english).sort()).toEqual(keys);
  expect(Object.keys(italian).sort()).toEqual(keys);
});

test('each text of the manifest has the same links in both languages', () => {
  const links = (texts: Record<string, string>) =>
    Object.keys(english).map((key) => matchesIn(texts[key], /\((command:[^)]+)\)/g));
  expect(links(italian)).toEqual(links(english));
});
