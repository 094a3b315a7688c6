import { expect, it } from 'vitest';
import { checkTarget } from '../../../language/check';
import type { RuleCode, Severity } from '../../../language/diagnostics/codes';
import type { Fix } from '../../../language/diagnostics/diagnostic';
import { applyEdits } from '../../support/edits';
import { type Files, FOLDER, targetOf } from '../../support/project';

export const CONFIG = `CONST
  SIZE 10
  NONE 0
  MASK &H8000
SYSTEM
  slSaved L
GLOBAL
  f F
  g F
  b B
  w W
  i W
  n L
  x L
  s S
ARRGBL
  list L SIZE
TIMER
  tm
DATAGROUP
  Recipes
  DATAPROGRAM
    3
    speed L
  STEP
    4
    length L
BUS
  1 1CPUD 01
  2 1MIXA 00
INPUT
  go F 2.INP02
  halt F 2.INP03
OUTPUT
  lamp F 2.OUT08
INTDEVICE
  Axis EANPOS 4 2.CNT01 1 2.INP01 2.AN01
  Fast EANPOS 1 2.CNT02 X X.X 2.AN02
  Epic EPICPOS 4 2.CNT03 X X.X 2.AN03
  Saw OOPOS2 4 2.CNT04 X X.X 2.OUT01 2.OUT02 X.X X.X 2.OUT03 X.X
  Spindle DAC 2.AN04
END
`;

export const READY = 'INIT Axis | WAIT Axis:st_init';

/** One task, several in the order of their turns, or whole files. In each, ` | ` is a line break. */
export type Program = string | string[] | Files;

export function filesOf(program: Program): Files {
  const tasks = typeof program === 'string' ? [program] : program;
  const files = Array.isArray(tasks)
    ? Object.fromEntries(tasks.map((text, turn) => [`T${turn + 1}.MOD`, text]))
    : tasks;
  const entries = Object.entries({ 'M.CNF': CONFIG, ...files });
  return Object.fromEntries(entries.map(([name, text]) => [name, text.replaceAll(' | ', '\n')]));
}

export function check(program: Program, code?: RuleCode) {
  return checkTarget(targetOf(filesOf(program))).filter((finding) => !code || finding.code === code);
}

/** Each program draws the rule on the lines that end in `;!` and on no other. `;?` stands for information. */
export function cases(code: RuleCode, severity: Severity, programs: Record<string, Program>) {
  it.each(Object.entries(programs))('%s', (_, program) => {
    const marked = Object.entries(filesOf(program)).flatMap(([name, text]) =>
      text.split('\n').flatMap((line, index) => {
        const mark = /;([!?])$/.exec(line)?.[1];
        return mark ? [`${FOLDER}/${name}:${index + 1} ${mark === '!' ? severity : 'information'}`] : [];
      }),
    );
    const found = check(program);
    const drawn = found.filter((finding) => finding.code === code);
    expect(found.filter((finding) => finding.severity === 'error' && finding.code !== code)).toEqual([]);
    expect(drawn.map(({ file, span, severity }) => `${file}:${span.line + 1} ${severity}`)).toEqual(marked);
  });
}

/** The message of the one finding, then its second places as `FILE:line message`. */
export function wording(program: Program, code: RuleCode): string[] {
  const found = check(program, code);
  expect(found).toHaveLength(1);
  const places = found[0].related ?? [];
  return [
    found[0].message,
    ...places.map(({ file, span, message }) => `${file.slice(FOLDER.length + 1)}:${span.line + 1} ${message}`),
  ];
}

function applyFix(program: Program, { edits }: Fix): Files {
  const editsOf = (name: string) => edits.filter(({ file }) => file === `${FOLDER}/${name}`);
  return Object.fromEntries(
    Object.entries(filesOf(program)).map(([name, text]) => [name, applyEdits(text.split('\n'), editsOf(name))]),
  );
}

/** The files after a fix of the first finding, which must leave neither that rule nor any error. */
export function fixed(program: Program, code: RuleCode, choice = 0): Files {
  const files = applyFix(program, check(program, code)[0].fixes!.at(choice)!);
  expect(check(files).filter((finding) => finding.code === code || finding.severity === 'error')).toEqual([]);
  return files;
}
