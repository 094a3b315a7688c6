import { describe, expect, it } from 'vitest';
import { cases, READY, wording } from '../support';
import { LIMITS } from './fragments';

describe('out-of-range', () => {
  cases('out-of-range', 'warning', {
    constants:
      'Axis:taccdec = 1500 ;! | Axis:taccdec = - 1 ;! | Axis:taccdec = SIZE * 100 ;! | Axis:taccdec = 999 | Axis:taccdec = 0',
    'before the value wraps': 'Axis:taccdec = 65536 + 5 ;! | Axis:offset = 40000 ;! | Axis:maxfollerr = 3000000000 ;!',
    'after a float is truncated': 'Axis:taccdec = 999.9 | Axis:taccdec = 1000.1 ;!',
    enumerations: 'Axis:prsmode = 3 ;! | Axis:unitvel = 2 ;! | Saw:prsdir = 3 | Axis:prsdir = 3 ;!',
    'a computed value':
      'Axis:maxvel = 1000 | Axis:prsvel = (120 * Axis:maxvel) / 100 ;! | Axis:prsvel = (100 * Axis:maxvel) / 100',
    'bounds set by members': `${LIMITS} | Axis:setpos = 1001 ;! | Axis:prspos = -1 ;! | Axis:setpos = 1000`,
    'a bound that outlives yields and loops': `Axis:maxvel = 500 | ${READY} | MAIN: | WAIT go | Axis:setvel = 501 ;! | JUMP MAIN`,
    'beyond a bound of unknown value':
      'Axis:maxvel = n | Axis:setvel = (120 * Axis:maxvel) / 100 ;? | Axis:minpos = x | Axis:setpos = Axis:minpos - 1 ;?',
    'not within a bound of unknown value':
      'Axis:maxvel = n | Axis:setvel = Axis:maxvel / 2 + 10 | Axis:setvel = Axis:maxvel | Axis:setvel = x * Axis:maxvel / 100 | Axis:setvel = 2000000',
    'a bound that the next lines move': `${LIMITS} | Axis:setpos = 2000 ;? | x = 3000 | Axis:maxpos = x`,
    'a bound that they move too little': `${LIMITS} | Axis:setpos = 2000 ;! | Axis:maxpos = 1500`,
    'a bound that moves after the command': `${LIMITS} | Axis:setpos = 2000 ;! | START Axis | Axis:maxpos = 3000`,
    'a variable of this turn': 'x = 750 | x = x * 2 | Axis:taccdec = x ;!',
    'both branches': 'IF go | x = 1000 | ELSE | x = 2000 | ENDIF | Axis:taccdec = x ;!',
    'a tested variable':
      'IF x GT 999 | Axis:taccdec = x ;! | ELSEIF x GE 0 | Axis:taccdec = x | ELSE | Axis:taccdec = x ;! | ENDIF',
    'an awaited variable': 'WAIT 999 LT x | Axis:taccdec = x ;!',
    'a case':
      'SWITCH x | CASE 3 | Axis:decpt = x | CASE 4, 5 | Axis:decpt = x ;! | DEFAULT | Axis:decpt = x | ENDSWITCH',
    'a counter after its loop': 'FOR (i = 0, i LE 3, 1) | Axis:decpt = i | NEXT | Axis:decpt = i ;!',
    'what a type can hold': 'Axis:taccdec = b + 2000 ;! | Axis:taccdec = w + 2000',
    'through a SUB': 'x = 1500 | CALL SET | END | SUB SET | Axis:taccdec = x ;! | ENDSUB',
    'a bound from an earlier task': ['Axis:maxvel = 500', 'Axis:setvel = 501 ;!'],
    'a bound from a later task, after a yield': [
      'Axis:setvel = 501 | WAIT f | Axis:setvel = 501 ;!',
      `x = 250 | Axis:maxvel = 2 * x | ${READY}`,
    ],
    'a bound that a SUB of another task computes': [
      'x = 250 | CALL SET | WAIT 1 | END | SUB SET | Axis:maxvel = 2 * x | ENDSUB',
      'Axis:setvel = 501 ;!',
    ],
    'not if that SUB runs again later': [
      'x = 250 | CALL SET | CALL PAUSE | CALL SET | END | SUB SET | Axis:maxvel = 2 * x | ENDSUB | SUB PAUSE | WAIT 1 | ENDSUB',
      'WAIT go | Axis:setvel = 501',
    ],
    'a bound that another task can only lower': [
      'Axis:maxvel = 500 | WAIT 1 | Axis:setvel = 501 ;!',
      'WAIT go | Axis:maxvel = 100',
    ],
    'in a SUB that nothing calls': 'END | SUB SET | Axis:taccdec = 1500 ;! | ENDSUB',
    'after a WAIT that never ends': 'WAIT Axis:st_init | Axis:taccdec = 1500 ;!',
    'not a variable after a yield': 'x = 1500 | WAIT 1 | Axis:taccdec = x',
    'not a variable after a read that parks': 'x = 1500 | INIT Axis | n = Axis:posit | Axis:taccdec = x',
    'not a variable that nothing has set': 'Epic:cntratio = x',
    'not after a library call': 'x = 1500 | VC10Calendar(x) | Axis:taccdec = x',
    'not on one branch': 'x = 5 | IF go | x = 1500 | ENDIF | Axis:taccdec = x',
    'not for one caller': 'x = 1500 | CALL SET | x = 5 | CALL SET | END | SUB SET | Axis:taccdec = x | ENDSUB',
    'not by a bound that is unwritten':
      'Axis:setvel = 5000 | Axis:maxvel = 10000 | IF Axis:maxpos EQ 0 | Axis:setpos = 1 | ENDIF',
    'not by a bound written on one path': 'IF go | Axis:maxvel = 1 | ENDIF | Axis:setvel = 5',
    'not by a bound that another task may raise': ['Axis:maxvel = 500 | WAIT 1 | Axis:setvel = 501', 'Axis:maxvel = x'],
    'not by a bound that another task writes late': ['WAIT go | Axis:maxvel = 500', 'WAIT 1 | Axis:setvel = 501'],
    'not by the bound of another axis': 'Fast:maxvel = 10 | Axis:setvel = 500',
    'not in code that a constant switches off': 'IF NONE GT 0 | Axis:pulse = NONE | ENDIF',
  });

  it('gives the range and its unit', () => {
    expect(wording('Axis:taccdec = 1500', 'out-of-range')).toEqual([
      'Axis:taccdec = 1500 is outside 0 to 999 (hundredths of a second). The controller stores it without complaint.',
    ]);
    expect(wording('IF x GT 999 | Axis:taccdec = x | ENDIF', 'out-of-range')).toEqual([
      expect.stringContaining('Axis:taccdec = 1000 or more is outside'),
      'T1.MOD:1 From here x is 1000 or more.',
    ]);
  });

  it('points at the bound, in whichever task', () => {
    expect(wording('Axis:maxvel = 1000 | Axis:setvel = Axis:maxvel + 1', 'out-of-range')).toEqual([
      expect.stringContaining('Axis:setvel = 1001 is outside 0 to maxvel = 1000'),
      'T1.MOD:1 From here Axis:maxvel is 1000.',
    ]);
    expect(wording(['x = 1 | Axis:maxvel = 500', 'Axis:setvel = 501'], 'out-of-range')[1]).toBe(
      'T1.MOD:2 Axis:maxvel is written here.',
    );
  });
});
