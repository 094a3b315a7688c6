import { describe, expect, it } from 'vitest';
import { cases, fixed, wording } from '../support';
import { config, devices } from './fragments';

describe('bad-declaration', () => {
  cases('bad-declaration', 'error', {
    'the count of fields': devices('A EANPOS 4 2.CNT01 1 2.AN01 ;!', 'B DAC 4 2.AN02 ;!', 'C MMIQ ;!'),
    'the kind of an address': devices(
      'A EANPOS 4 2.INP01 X X.X 2.AN01 ;!',
      'B EANPOS 4 2.CNT01 X X.X 2.OUT01 ;!',
      'C DAC 5 ;!',
    ),
    TCamp: devices(
      'A EANPOS 0 X.X X X.X X.X ;!',
      'B EANPOS 256 X.X X X.X X.X ;!',
      'C MMIQ 11 ;!',
      'D MMIQ X ;!',
      'E EANPOS SLOW X.X X X.X X.X ;!',
    ),
    'the interrupt line': devices(
      'A EANPOS 4 X.X 9 X.X X.X ;!',
      'B EANPOS 4 X.X 0 X.X X.X ;!',
      'C EANPOS 4 X.X 2.INP01 X.X X.X ;!',
    ),
    'a list of values': devices('A CANOPEN 4 300 1 ;!', 'B CANOPEN 4 250 1'),
    slots: config(
      'INPUT | first F 3.INP01 ;! | second F 4.INP01 ;! | INTDEVICE | C DAC 3.AN01 ;! | D NEWTYPE 4 5.CNT01 ;!',
    ),
    'inputs and outputs swapped': config('INPUT | first F 2.OUT01 ;! | OUTPUT | second F 2.INP01 ;!'),
    "in a unit's own sections": { ...config(''), 'T.MOD': 'INPUT | first F 3.INP01 ;! | BEGIN | END' },
    'not the ends of the ranges': devices(
      'A EANPOS 0001 1.CNT01 8 2.INP01 2.AN01',
      'B EPICPOS 255 X.X X X.X X.X',
      'C EANPOS SAMPLE X.X 1 X.X X.X',
    ),
    'not other kinds of address': config('INPUT | first F 2.INT01 | INTDEVICE | A EANPOS 4 2.ENC01 X X.X 2.AN01'),
    'not the fields of an unknown type': devices('A NEWTYPE 999 what 2.INP01'),
    'not with no BUS to go by': { 'M.CNF': 'INPUT | first F 7.INP01 | END' },
  });

  it('says what the field must be', () => {
    expect(wording(devices('A EANPOS 4 X.X 9 X.X X.X'), 'bad-declaration')).toEqual([
      'IntL of A must be 1 to 8, or X for none, and this is 9.',
    ]);
    expect(wording(devices('A EANPOS 4 X.X'), 'bad-declaration')[0]).toContain(
      '2 of the 5 fields in "A EANPOS TCamp ICont IntL IAZero IOutA"',
    );
    expect(fixed(config('OUTPUT | second F 2.INP01'), 'bad-declaration')['M.CNF']).toContain('second F 2.OUT01');
  });
});
