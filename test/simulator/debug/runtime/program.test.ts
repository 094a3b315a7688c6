import { expect, it } from 'vitest';
import { normalizePath } from '../../../../language/project/paths';
import { Program } from '../../../../simulator/debug/runtime/program';
import { workspaceOf } from '../../../support/project';

it('knows a file on Windows by any letter case and either slash', () => {
  const files = { 'c:/Linea/A.CNF': 'END\n', 'c:/Linea/Main.MOD': '; start\nWAIT 1\n' };
  const program = new Program(workspaceOf(files).targetOf('C:\\Linea'));
  for (const path of ['C:\\Linea\\Main.MOD', 'c:/linea/MAIN.mod', '/C:/Linea/Main.MOD']) {
    expect(program.linesOf(normalizePath(path))?.has(1), path).toBe(true);
  }
  expect(program.linesOf(normalizePath('D:\\Linea\\Main.MOD'))).toBeUndefined();
});
