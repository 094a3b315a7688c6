import { describe } from 'vitest';
import { cases } from '../support';
import { config, devices } from './fragments';

const onOff = (name: string, counter: number, outputs = '2.OUT01 2.OUT02') =>
  `${name} OOPOS2 4 2.CNT0${counter} X X.X ${outputs} X.X X.X X.X X.X`;

describe('resource-conflict', () => {
  cases('resource-conflict', 'warning', {
    "a variable on a device's output": config(
      `OUTPUT | first F 2.OUT1 ;! | second F 2.OUT03 | INTDEVICE | ${onOff('A', 1)}`,
    ),
    'one output for two jobs of a device': devices(`${onOff('A', 1, '2.OUT01 2.OUT01')} ;!`),
    'two names on one output': config('OUTPUT | first F 2.OUT01 | second F 2.OUT01 ;?'),
    'two encoders on one interrupt line': devices('A EANPOS 4 2.CNT01 1 X.X X.X', 'B EANPOS 4 2.CNT02 1 X.X X.X ;?'),
    'not a shared input': config(
      'INPUT | first F 2.INP01 | second F 2.INP01 | INTDEVICE | A EANPOS 4 2.CNT01 1 2.INP01 2.AN01',
    ),
    'not devices that take turns': devices(
      onOff('A', 1),
      onOff('B', 2),
      'C EANPOS 4 2.CNT03 X X.X 2.AN01',
      'D DAC 2.AN01',
    ),
    'not two devices on one encoder': devices('A EANPOS 4 2.CNT01 1 X.X X.X', 'B EPICPOS 4 2.CNT01 1 X.X X.X'),
    'not a recorder': config(
      'OUTPUT | first F 2.OUT01 | INTDEVICE | R RECDATA 4 X.X X.X X.X X.X X X X.X X.X 2.OUT01 X.X',
    ),
  });
});
