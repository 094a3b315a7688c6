import type { Files } from '../../support/project';

export const CONFIG = `CONST
  CUTS 4 ; pieces in a bar
SYSTEM
  slLength L ; length of a piece,
             ; in tenths of a mm
GLOBAL
  glCount L
ARRGBL
  awSizes W CUTS * 2
TIMER
  tmPause
BUS
  1 1CPUD 01
  2 1MIXA 00
  3 .
INPUT
  ifStart F 2.INP02
OUTPUT
  ofLamp F 2.OUT01
INTDEVICE
  Axis EANPOS 4 2.CNT01 1 2.INP01 2.AN01
  Pump DAC 2.AN02
END
`;

const FEED = `GLOBAL
  Done W OUT
  Wanted W IN
  secret W
BEGIN
  Done = Wanted + secret
END
`;

/** A small machine, with `code` as its unit MAIN. */
export const withUnit = (code: string, more: Files = {}): Files => ({
  'M.CNF': CONFIG,
  'FEED.MOD': FEED,
  'MAIN.MOD': code,
  ...more,
});

export const withSteps = (steps: string) => withUnit('END\n', { 'a.qtest': `TEST one\n${steps}\nENDTEST\n` });

/** The machine, with one stretch of its configuration replaced. */
export const withConfig = (from: string, to: string) => withUnit('END\n', { 'M.CNF': CONFIG.replace(from, to) });

/** A project whose one device, Oil, is a user's own, with that member. */
export const withOwnDevice = (member: object, code: string): Files => ({
  'qmove.json': '{ "devices": ["pump.json"] }',
  'pump.json': JSON.stringify({ type: 'PUMP', members: [member] }),
  'M.CNF': 'INTDEVICE\n  Oil PUMP\nEND\n',
  'A.MOD': code,
});

const STRUCTURED_UNIT = `; Cuts
; a bar.
GLOBAL
  Total L OUT
BEGIN
Top:
  IF Total
    NOP
  ELSE
    NOP
    NOP
  ENDIF
END
SUB CutOne
Again:
  NOP
ENDSUB
`;

/** Every kind of part that an outline, a search or a fold can show. */
export const STRUCTURED = withUnit(STRUCTURED_UNIT, {
  'a.qtest': 'TEST it cuts\n  RUN 1s\nENDTEST\nTEST\n',
  'p/SHOT.blk': '.001 D10\n',
});
