import { machineOf } from '../../support/machine';

/** Lines are separated by `|`, so that a small program reads in one glance. */
const lines = (text: string) => text.replaceAll(/\s*\|\s*/g, '\n');

const CONFIG = lines(`
  CONST | Ten 10
  GLOBAL | f F | b B | w W | a L | c L | i L | s S | d D
  SYSTEM | kept L
  ARRGBL | list W 4
  ARRSYS | saved L 2
  TIMER | delay
  DATAGROUP | Recipes | DATAPROGRAM | 3 | speed L | STEP | 5 | length L
  BUS | 1 1CPUD 01 | 2 1MIXA 00
  INPUT | go F 2.INP01 | also F 2.INP01 | third F 2.INP03 | port B 2.INP01
  OUTPUT | lamp F 2.OUT01 | second F 2.OUT02 | lamps B 2.OUT01
  INTDEVICE | Axis EANPOS 4 2.CNT01 X X.X 2.AN01 | Panel HMI2 5`);

/** A machine whose tasks are T1, T2 and so on. */
export function tasks(...programs: string[]) {
  const units = programs.map((program, index) => [`T${index + 1}.MOD`, lines(program)]);
  return machineOf({ 'M.CNF': CONFIG, ...Object.fromEntries(units) });
}

/** The value of an expression after the program has run for that many ms. */
export function after(program: string, expression: string, duration = 1) {
  const { run, read } = tasks(program);
  run(duration);
  return read(expression);
}
