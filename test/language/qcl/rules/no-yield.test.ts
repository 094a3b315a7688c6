import { describe, expect, it } from 'vitest';
import { cases, fixed, READY } from '../support';

describe('no-yield', () => {
  cases('no-yield', 'warning', {
    'a main loop with no WAIT': 'MAIN: | IF go | lamp = 1 | ENDIF | JUMP MAIN ;!',
    'WHILE TRUE': 'WHILE TRUE ;! | x = x + 1 | ENDWHILE',
    'polling a flag of another task': ['WHILE NOT f ;! | x = x + 1 | ENDWHILE', 'f = 1'],
    'the same with a JUMP': 'MAIN: | IF NOT f | JUMP MAIN ;! | ENDIF | WAIT 1 | JUMP MAIN',
    'a counter that is never advanced': 'i = 1 | WHILE i LE SIZE ;! | list[i] = 0 | ENDWHILE',
    'a counter that cannot get there': 'FOR (b = 1, b LE 200, 1) ;! | NEXT',
    'a test that the loop cannot change': 'WHILE i LT n ;! | x = x + list[i] | ENDWHILE',
    'polling an array': 'WHILE list[1] NEQ 5 ;! | ENDWHILE',
    'not when it changes the array, or may break':
      'WHILE list[1] NEQ 5 | list[i] = x | ENDWHILE | WHILE i LT n | IF go | BREAK | ENDIF | ENDWHILE',
    'not when a SUB changes it': 'WHILE i LT n | CALL WORK | ENDWHILE | SUB WORK | n = n - 1 | ENDSUB',
    'a SUB that does not wait': 'MAIN: | CALL WORK | JUMP MAIN ;! | SUB WORK | x = 1 | ENDSUB',
    'a WAIT that cannot run': 'MAIN: | IF NONE | WAIT 1 | ENDIF | JUMP MAIN ;!',
    'reads with nothing pending': `${READY} | MAIN: | x = Axis:posit | JUMP MAIN ;!`,
    'only the inner of two loops': 'MAIN: | WHILE NOT f ;! | ENDWHILE | WAIT 1 | JUMP MAIN',
    'a loop that yields only after a command': `${READY} | MAIN: | IF Axis:st_still AND go | START Axis | ENDIF | JUMP MAIN ;?`,
    'not if that loop can end': `${READY} | WHILE NOT halt | IF Axis:st_still AND go | START Axis | ENDIF | ENDWHILE`,
    'not a loop that ends': 'i = 1 | WHILE i LE SIZE | i = i + 1 | ENDWHILE | FOR (n = 1, n LE 100000, 1) | NEXT',
    'not a WAIT on one path': 'MAIN: | IF go | WAIT 1 | ENDIF | JUMP MAIN',
    'not a SUB that waits': 'MAIN: | CALL WORK | JUMP MAIN | SUB WORK | WAIT 1 | ENDSUB',
    'not polling an input or a timer': 'WHILE NOT go | ENDWHILE | tm = 5 | WHILE NOT tm | ENDWHILE',
    'not polling a device': `${READY} | START Axis | WAIT NOT Axis:st_still | WHILE NOT Axis:st_still | ENDWHILE`,
    'not a read that parks': `${READY} | MAIN: | DELCNT Axis | x = Axis:posit | JUMP MAIN`,
    'not with BREAK, END or SUSPEND': 'WHILE 1 | IF go | BREAK | ENDIF | ENDWHILE | MAIN: | SUSPEND | JUMP MAIN',
    'not a library call, which may wait': 'MAIN: | VC10Calendar(x) | JUMP MAIN',
  });

  it('inserts a WAIT', () => {
    expect(fixed('WHILE NOT f |     x = 1 | ENDWHILE', 'no-yield')['T1.MOD']).toBe(
      'WHILE NOT f\n    x = 1\n    WAIT 1\nENDWHILE',
    );
    expect(fixed('MAIN: | x = 1 | JUMP MAIN', 'no-yield')['T1.MOD']).toBe('MAIN:\nx = 1\nWAIT 1\nJUMP MAIN');
  });
});
