// Pieces of the programs that the tests of several rules are made of.

export const LIMITS = 'Axis:minpos = 0 | Axis:maxpos = 1000';

export const loop = (body: string) => `MAIN: | ${body} | WAIT 1 | JUMP MAIN`;

const BUS = 'CONST | SAMPLE 4 | SLOW 300 | BUS | 1 1CPUD 01 | 2 1MIXA 00 | 3 .';

/** A project with no task, whose slot 3 is empty. */
export const config = (text: string) => ({ 'M.CNF': `${BUS} | ${text} | END` });

export const devices = (...lines: string[]) => config(`INTDEVICE | ${lines.join(' | ')}`);
