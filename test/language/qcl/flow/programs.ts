// Random projects of up to three tasks, which share an axis of each type, and what the outside does to them.
import fc from 'fast-check';
import { BUILT_IN_CATALOGUE } from '../../../../language/catalogue/catalogue';
import type { Files } from '../../../support/project';
import { one } from '../../../support/random';

export interface Scenario {
  files: Files;
  sampleTimes: Record<string, number>;
  stimuli: [time: number, name: string, value: number][];
}

const TYPES = { A: 'EANPOS', B: 'EPICPOS', C: 'OOPOS2' };
type Device = keyof typeof TYPES;
type Lines = fc.Arbitrary<string[]>;

const SET_UP = {
  A: ['measure = 1000', 'pulse = 4000', 'maxvel = 1000', 'setvel = 1000', 'prsvel = 500', 'sprsvel = 100'],
  B: ['cntratio = 100000', 'maxvel = 1000', 'setvel = 1000', 'prsvel = 500', 'sprsvel = 100'],
  C: ['cntratio = 100000', 'tollp = 10', 'tolln = 10'],
};
const COMMON = ['unitvel = 1', 'minpos = -100', 'maxpos = 100', 'setpos = 10'];
const FREQUENT = ['INIT', 'START', 'START', 'STOP', 'EMRG', 'RESUME', 'REGOFF', 'REGON', 'CALON', 'CALOFF', 'PRESET'];
const PARAMETERS = [
  'maxvel',
  'setvel',
  'prsvel',
  'sprsvel',
  'minpos',
  'maxpos',
  'setpos',
  'prspos',
  'taccdec',
  'prsmode',
  'posit',
  'vout',
];
const STATES = ['st_init', 'st_still', 'st_still', 'st_emrg', 'st_regoff', 'st_cal', 'st_prson'];

const weighted = <Item>(...entries: [number, fc.Arbitrary<Item>][]) =>
  fc.oneof(...entries.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const text = (parts: TemplateStringsArray, ...holes: fc.Arbitrary<string | number>[]) =>
  fc.tuple(...holes).map((values) => String.raw(parts, ...values));
const lines = (...parts: (string | fc.Arbitrary<string | string[]>)[]): Lines =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.flat());

function wordsOf(device: Device) {
  const { members, commands } = BUILT_IN_CATALOGUE.get(TYPES[device])!;
  const member = (names: string[]) =>
    one(...names.filter((name) => members.get(name)).map((name) => `${device}:${name}`));
  const command = (names: string[]) =>
    one(...names.filter((name) => commands.get(name)).map((name) => `${name} ${device}`));
  return {
    command: weighted([3, command(FREQUENT)], [1, command(commands.all.map(({ name }) => name))]),
    parameter: member(PARAMETERS),
    state: weighted([4, member(STATES)], [1, member(members.all.map(({ name }) => name))]),
  };
}

/** Most lines concern one axis, so that they meet. */
function taskOf(main: Device): Lines {
  const all = (Object.keys(TYPES) as Device[]).map(wordsOf);
  const word = (kind: 'command' | 'parameter' | 'state') =>
    weighted([12, wordsOf(main)[kind]], ...all.map((words): [number, fc.Arbitrary<string>] => [1, words[kind]]));
  const [command, parameter, state] = [word('command'), word('parameter'), word('state')];
  const number = one(0, 1, 2, 3, 10, 50, -1, -200, 120, 999, 1000, 1500, 40000, 2000000);
  const variable = one('x', 'x', 'y', 'w', 't', 'f', 's');
  const atom = weighted<string | number>(
    [4, number],
    [4, variable],
    [2, parameter],
    [1, text`list[${variable} ANDB 3 ORB 1]`],
  );
  const value = weighted<string | number>(
    [6, atom],
    [3, text`${atom} ${one('+', '-', '*', 'ANDB')} ${atom}`],
    [1, text`(${number} * ${atom}) ${one('/', '%')} ${weighted<string | number>([9, one(100, -7)], [1, variable])}`],
  );
  const simple = weighted(
    [4, text`${one('', 'NOT ')}${state}`],
    [4, text`${one('', 'NOT ')}${one('go', 'halt', 'f', 'tm')}`],
    [3, text`${fc.oneof(variable, parameter)} ${one('EQ', 'NEQ', 'LT', 'LE', 'GT', 'GE')} ${atom}`],
  );
  const condition = weighted([4, simple], [1, text`(${simple}) ${one('AND', 'OR')} (${simple})`]);
  const plain = weighted(
    [14, lines(command)],
    [7, lines(text`${parameter} = ${value}`)],
    [6, lines(text`${variable} = ${value}`)],
    [4, lines(text`${variable} = ${state}`)],
    [4, lines('WAIT 1')],
    [2, lines(text`WAIT ${condition}`)],
    [2, lines(text`tm = ${one(0, 2, 6, 20)}`, 'WAIT tm')],
    [1, lines(one('CALL S1', 'CALL S2'))],
    [
      1,
      weighted(
        [12, lines('CALL S1')],
        [2, lines(text`${one('SUSPEND', 'RESUME', 'RESTART')} T1`)],
        [1, lines(text`VC10Calendar(${fc.oneof(variable, parameter)})`)],
      ),
    ],
  );
  const blockOf = (statement: Lines, maxLength: number): Lines =>
    fc.array(statement, { minLength: 1, maxLength }).map((all) => all.flat());
  // Whether two commands share a sample is where a proof most easily goes wrong.
  const gap = one(
    [],
    [],
    ['WAIT 1'],
    ['WAIT 1'],
    ['WAIT 1', 'WAIT 1'],
    [`y = ${main}:posit`],
    ['FOR (n = 1, n LE 2600, 1)', 'NEXT'],
  );
  const [spoil, mend] =
    main === 'C'
      ? [['REGOFF'], ['REGON', 'INIT']]
      : [
          ['EMRG', 'REGOFF', 'CALON'],
          ['RESUME', 'REGON', 'CALOFF', 'INIT'],
        ];
  const burst = lines(
    text`${one(...spoil)} ${one(main)}`,
    gap,
    text`${one('START', 'START', 'PRESET', ...mend)} ${one(main)}`,
    gap,
    text`${one('START', ...mend)} ${one(main)}`,
    gap,
  );
  const around = (body: Lines): Lines =>
    weighted(
      [30, plain],
      [6, burst],
      [4, lines(text`IF ${condition}`, body, 'ENDIF')],
      [2, lines(text`IF ${condition}`, body, 'ELSE', body, 'ENDIF')],
      [1, lines(text`WHILE ${condition}`, body, 'WAIT 1', 'ENDWHILE')],
      [1, lines(text`FOR (w = ${one(0, 1)}, w LE ${one(1, 3)}, 1)`, body, 'NEXT')],
      [1, lines(text`SWITCH ${variable}`, 'CASE 0', body, 'CASE 1, 2', body, 'ENDSWITCH')],
      [1, lines(text`IF ${condition}`, one('JUMP TAIL', 'RETURN', 'JUMP MAIN'), 'ENDIF')],
    );
  const inner = blockOf(around(blockOf(plain, 3)), 3);
  const body = blockOf(around(inner), 9);
  const setUp = [...SET_UP[main], ...COMMON].map((line) => `${main}:${line}`);
  const opening = one(
    [],
    setUp,
    [...setUp, `INIT ${main}`, `WAIT ${main}:st_init`],
    [...setUp, `INIT ${main}`, `WAIT ${main}:st_init`, main === 'C' ? 'NOP' : `LOOPON ${main}`],
  );
  const sub = (name: string, callee: string) =>
    lines(
      `SUB ${name}`,
      inner.map((all) => all.map((line) => (line.startsWith('CALL') ? callee : line))),
      'ENDSUB',
    );
  return lines(
    opening,
    body,
    'MAIN:',
    body,
    'TAIL:',
    one(['WAIT 1', 'JUMP MAIN'], ['WAIT 1', 'JUMP MAIN'], []),
    'END',
    sub('S1', 'CALL S2'),
    sub('S2', 'NOP'),
  );
}

const configOf = ([a, b, c]: number[]) => `GLOBAL
  f F
  t B
  w W
  x L
  y L
  n L
  s S
ARRGBL
  list L 3
TIMER
  tm
INPUT
  cam F 2.INP01
  go F 2.INP02
  halt F 2.INP03
INTDEVICE
  A EANPOS ${a} 2.CNT01 1 2.INP01 2.AN01
  B EPICPOS ${b} 2.CNT02 2 2.INP01 2.AN02
  C OOPOS2 ${c} 2.CNT03 3 2.INP01 2.OUT01 2.OUT02 X.X X.X 2.OUT03 X.X
END`;

export const DURATION = 120;

const tasksOn = (main: Device) => {
  const task = taskOf(main);
  return fc.oneof(fc.tuple(task), fc.tuple(task, task), fc.array(task, { minLength: 2, maxLength: 3 }));
};
const stimulus = fc.tuple(
  fc.integer({ min: 0, max: DURATION }),
  one('go', 'go', 'halt', 'cam', 'f', 'x', 'y', 'w'),
  one(0, 1, 1, 5, 2000),
);

export const scenarios: fc.Arbitrary<Scenario> = fc
  .tuple(
    fc.oneof(tasksOn('A'), tasksOn('B'), tasksOn('C')),
    fc.array(one(1, 2, 4, 5), { minLength: 3, maxLength: 3 }),
    fc.array(stimulus, { maxLength: 30, size: 'max' }),
  )
  .map(([tasks, times, stimuli]) => ({
    files: {
      // A project with an error does not run.
      'qmove.json': JSON.stringify({ rules: { 'division-by-zero': 'warning' } }),
      'M.CNF': configOf(times),
      ...Object.fromEntries(tasks.map((task, turn) => [`T${turn + 1}.MOD`, task.join('\n')])),
    },
    sampleTimes: { A: times[0], B: times[1], C: times[2] },
    stimuli,
  }));
