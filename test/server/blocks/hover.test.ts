import { expect, test } from 'vitest';
import type { Hover, MarkupContent } from 'vscode-languageserver';
import { ask } from './support';

const hover = (marked: string) => (ask<Hover | null>('hover', marked).result?.contents as MarkupContent)?.value;

test('a shot step reads as sentences, with units, names and loaded values', () => {
  const loads = 'V0=10 # slow ramp ; V1=250 # slow speed ; V2=600 ; V3=51 ; # 18 == Lamp';
  expect(hover(`${loads} ; .021 VA1V1ACV0PV2_W0.V3B¦1.18`).split(/\n+/)).toEqual([
    '**Block 21**: velocity',
    'Drives axis 1 at 250 X1 pulses a second (`V1`), with a ramp over 10 X1 counts (`V0`), until the position is 600 X4 counts (`V2`). When the block ends, the valve is left as it is.',
    'Runs only while input 51 “follow through” (`V3`) is off: it ends early if that changes.',
    'Turns output 18 “Lamp” on at the start.',
    '- `V1` “slow speed”: loaded with 250 on line 2',
    '- `V0` “slow ramp”: loaded with 10 on line 1',
    '- `V2` “shot step 1: end position”: loaded with 600 on line 3',
    '- `V3` “shot step 1: WHILE input”: loaded with 51 on line 4',
  ]);
});

test.each([
  ['.UV1=1500|H80000000 ; VA1¦V1', 'in open loop with the valve at 1500 mV (15%)'],
  ['.UV¦1=1500|H80000000 ; VA1V1', 'open loop (bit 31) at 1500 mV'],
  ['VA1¦H400000FA', 'closed loop at 250, vacuum wait (bit 30)'],
  ['V0=H80000BB8 ; VA1¦5ACV0', 'goose (bit 31) to 3000 mV'],
  ['V9=H7FFF ; VA1¦V9', 'The block is skipped'],
  ['VA1¦-250', 'Drives axis 1 at -250 X1 pulses a second'],
  ['V1=250 ; UV1=5 ; VA1¦V1', 'loaded with 250 on line 1; changes as the program runs'],
  ['V3=0 ; D¦5_W0.V3', 'WHILE condition is not in use'],
  [
    'D¦100_WN2>=5',
    'Waits 100 ms.\n\nRuns only if analog input 2 (mV) is at least 5. With a comparison, WHILE acts as IF.',
  ],
  ['LA2¦*500AC40DC60F900', 'Moves axis 2 by 500 X4 counts at 900 X1 pulses a second'],
  ['LA1¦500', 'to the position 500 X4 counts at the last feed'],
  ['XA2¦4000R100', 'pressure command of 4000 mV (40%), with a ramp over 100 ms, for 10 s'],
  ['J1.¦20 ; .020 J2 # shot', 'Calls the subroutine at block 20 “shot”.'],
  ['D0 ; D0 ; J3.¦-1', 'Jumps to block 2, 1 back from here.'],
  ['J0.¦9', 'That block is empty.'],
  ['J0.¦999', 'There is no such block.'],
  ['J0.¦$_W0.50', 'Waits here.'],
  ['J0.¦1_I0.50', 'does not loop'],
  ['J¦2', 'Returns'],
  ['E¦ND', 'V355'],
  ['UD1¦AC5=-500_D0.24', 'steps of 5 mV'],
  ['D¦5_D0.24', 'Turns output 24 off during the block, and on at its end.'],
  ['UD1¦=@500', 'Adds 500 mV (5%) to DAC 1.'],
  ['UD1¦=32767', 'The block is skipped'],
  ['UA1¦=0', 'Nothing moves.'],
  ['V¦100=7,8', '`V101`: free for the program; loaded with 8'],
  ['.¦H', 'Halts'],
  ['.001 D¦1 ; .001 D2', 'Line 2 replaces this block.'],
])('%s', (marked, words) => expect(hover(marked)).toContain(words));

test.each(['D10 # a ¦comment', '.001 Q¦5', '¦'])('%j has none', (marked) => expect(hover(marked)).toBeUndefined());

test('a name stays text', () => {
  const text = hover('V1=5 # [a](command:x) <b> ; D¦V1');
  expect(text).toContain('command:x');
  expect(text).not.toMatch(/(?<!\\)(\[a|<b)/);
});
