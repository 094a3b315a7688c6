import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode, encode } from '../../../language/text/encoding';
import { seeded } from '../../support/random';

const TEXT = 'quota L ; velocità €';
const ascii = [...Buffer.from('quota L ; velocit')];

it.each([
  ['windows1252', Buffer.from([...ascii, 0xe0, 0x20, 0x80])],
  ['utf8', Buffer.from(TEXT)],
  ['utf8bom', Buffer.from(`\ufeff${TEXT}`)],
  ['utf16le', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['utf16le', Buffer.from(TEXT, 'utf16le')],
  ['utf16be', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('reads %s, and writes the same bytes back', (encoding, bytes) => {
  expect(decode(bytes)).toMatchObject({ text: TEXT, encoding });
  expect(Buffer.from(encode(decode(bytes)))).toEqual(bytes);
});

it('loses no byte of any 8-bit file', () => {
  const bytes = fc.uint8Array({ min: 1, max: 0xfd });
  fc.assert(
    fc.property(bytes, (original) => Buffer.from(encode(decode(original))).equals(original)),
    seeded(1000),
  );
});
