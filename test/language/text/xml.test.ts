import { expect, test } from 'vitest';
import { escapeXml } from '../../../language/text/xml';

test('what XML cannot hold is replaced', () => {
  expect(escapeXml('a\x01\x1b\ud800\uffff\tè😀')).toBe('a\ufffd\ufffd\ufffd\ufffd\tè😀');
});
