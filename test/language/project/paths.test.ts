import { expect, it } from 'vitest';
import { normalizePath, samePath } from '../../../language/project/paths';

it('gives one Windows file one name', () => {
  expect(['C:\\Saw\\.\\M.CNF', '/c:/Saw/M.CNF', 'c:/Saw//M.CNF'].map(normalizePath)).toEqual(
    Array(3).fill('c:/Saw/M.CNF'),
  );
  expect(normalizePath('\\\\server\\share\\M.CNF')).toBe('//server/share/M.CNF');
  expect([samePath('c:/Saw/M.CNF', 'c:/saw/m.cnf'), samePath('/saw/M.CNF', '/saw/m.cnf')]).toEqual([true, false]);
});
