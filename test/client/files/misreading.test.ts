import { expect, test } from 'vitest';
import { betterEncoding, restorer } from '../../../client/files/misreading';

test.each([
  ['latin1', 'velocità', 'utf8', 'windows1252'],
  ['latin1', 'velocità', 'windows1252', undefined],
  ['utf8', 'velocità', 'windows1252', 'utf8'],
  ['utf8', 'velocità', 'utf8', undefined],
  ['utf8', 'a real \ufffd', 'utf8', undefined],
  ['utf8', 'plain', 'windows1252', undefined],
  ['latin1', 'velocità', 'cp850', undefined],
] as const)('%s bytes of "%s" read as %s are reopened as %s', (saved, text, current, better) => {
  expect(betterEncoding(Buffer.from(text, saved), current)).toBe(better);
});

test('lost accents come back in untouched and in edited lines, but are never guessed', () => {
  const right = '; velocità più alta\r\n; è fermo\r\n; à la carte';
  const restore = restorer(Buffer.from(right, 'latin1').toString('utf8'), right);
  expect(restore('; \ufffd fermo')).toBe('; è fermo');
  expect(restore('x = 1 ;velocit\ufffd bassa')).toBe('x = 1 ;velocità bassa');
  expect(restore('; \ufffd nuovo')).toBe('; \ufffd nuovo');
});
