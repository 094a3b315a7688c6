// Shapes that could make the analysis recurse, or take far longer than the input is long.
import { expect, it } from 'vitest';
import { check, CONFIG, READY } from '../support';

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

it.each<[string, string, string?]>([
  ['a long straight unit', times(30_000, (index) => `x = x + ${index}`)],
  ['a long chain of ELSEIF', `IF x EQ -1 | ${times(5000, (index) => `ELSEIF x EQ ${index} | n = ${index}`)} | ENDIF`],
  ['a wide SWITCH', `SWITCH x | ${times(5000, (index) => `CASE ${index} | n = ${index}`)} | ENDSWITCH`],
  [
    'loops nested deep',
    `${times(190, (index) => `WHILE x LT ${index} | x = x + 1 | n = n - 1`)} | ${times(190, () => 'ENDWHILE')}`,
  ],
  [
    'calls that double at each level',
    `CALL S0 | ${times(60, (index) => `SUB S${index} | CALL S${index + 1} | CALL S${index + 1} | ENDSUB`)} | SUB S60 | WAIT 1 | ENDSUB`,
  ],
  [
    'a long chain of calls',
    `CALL S0 | ${times(5000, (index) => `SUB S${index} | CALL S${index + 1} | ENDSUB`)} | SUB S5000 | ENDSUB`,
  ],
  ['recursion', 'CALL A | SUB A | x = x + 1 | IF go | CALL B | ENDIF | ENDSUB | SUB B | START Axis | CALL A | ENDSUB'],
  [
    'SUBs that jump out',
    `MAIN: | ${times(1000, (index) => `IF x EQ ${index} | CALL S${index} | ENDIF`)} | ${times(1000, (index) => `SUB S${index} | JUMP MAIN | ENDSUB`)}`,
  ],
  [
    'jumps everywhere',
    times(
      3000,
      (index) => `L${index}: | x = x + 1 | IF n GT ${index} | DELCNT Axis | JUMP L${(index * 7919) % 3000} | ENDIF`,
    ),
  ],
  [
    'many commands with no read',
    `${READY} | ${times(3000, (index) => `IF x EQ ${index} | ${['START', 'STOP', 'EMRG', 'CALON', 'REGOFF', 'DELCNT', 'PRESET'][index % 7]} Axis | WAIT 1 | ENDIF`)}`,
  ],
  ['many conflicts', times(3000, () => 'Axis:minpos = 0 | Axis:maxpos = 1 | Axis:minpos = 2')],
  ['tests of tests', `IF ${'('.repeat(60)}go${' AND halt) EQ 1'.repeat(60)} | ENDIF`],
  [
    'many variables',
    times(10_000, (index) => `IF v${index} EQ 0 | v${index} = 1 | ENDIF`),
    `GLOBAL | ${times(10_000, (index) => `v${index} L`)}`,
  ],
  [
    'many devices',
    times(1000, (index) => `INIT D${index} | WAIT D${index}:st_init`),
    `INTDEVICE | ${times(1000, (index) => `D${index} EANPOS 4 X.X X X.X X.X`)}`,
  ],
])('%s', (_, code, declarations = '') => {
  const found = check({ 'M.CNF': `${declarations} | ${CONFIG}`, 'T.MOD': `Axis:taccdec = 1500 | ${code}` });
  expect(found.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(found.filter(({ code }) => code === 'out-of-range')).toHaveLength(1);
});
