import { expect } from 'vitest';
import { unitsOf } from '../../../language/qcl/semantics/units';
import { type Files, projectOf } from '../../support/project';

const CARETS = /^\s*\^+ /;

/**
 * Checks what parsing and name resolution report. A line of carets says what is expected on the line above it, as
 * `^^^ code` or `^^^ code: part of the message`. There must be no other finding.
 */
export function expectMarked(marked: Files) {
  const files: Files = {};
  const expected: object[] = [];
  for (const [name, text] of Object.entries(marked)) {
    const lines: string[] = [];
    for (const line of text.split('\n')) {
      if (!CARETS.test(line)) {
        lines.push(line);
        continue;
      }
      const [code, ...words] = line.replace(CARETS, '').split(': ');
      const span = { line: lines.length - 1, start: line.indexOf('^'), end: line.lastIndexOf('^') + 1 };
      expected.push({ name, span, code, message: expect.stringContaining(words.join(': ')) });
    }
    files[name] = lines.join('\n');
  }
  const order = Object.keys(marked);
  const found = unitsOf(projectOf(files))
    .flatMap((unit) => unit.diagnostics)
    .map(({ file, span, code, message }) => ({ name: file.split('/').at(-1)!, span, code, message }))
    .sort(
      (a, b) =>
        order.indexOf(a.name) - order.indexOf(b.name) || a.span.line - b.span.line || a.span.start - b.span.start,
    );
  expect(found).toEqual(expected);
}

export const CONFIG = `
  CONST
    Ten 10
  GLOBAL
    speed L
    ready F
  ARRGBL
    list W 4
  TIMER
    delay
  DATAGROUP
    Recipes
    DATAPROGRAM
    3
    STEP
    5
    length L
  INPUT
    go F 2.INP01
  OUTPUT
    lamp F 2.OUT01
  INTDEVICE
    Axis EANPOS 4 2.CNT01 X X.X 2.AN01
    Lift EPICPOS 4 2.CNT02 X X.X 2.AN02`;

export const expectInTask = (text: string) => expectMarked({ 'M.CNF': CONFIG, 'T.MOD': text });

export const expectInConfig = (text: string) => expectMarked({ 'M.CNF': text });
