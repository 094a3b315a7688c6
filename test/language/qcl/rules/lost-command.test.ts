import { describe, expect, it } from 'vitest';
import { cases, fixed, READY, wording } from '../support';
import { loop } from './fragments';

describe('lost-command', () => {
  cases('lost-command', 'warning', {
    'two in a row': `${READY} | DELCNT Axis | DELCNT Axis ;!`,
    'a write is no read': `${READY} | DELCNT Axis | Axis:delta = 5 | DELCNT Axis ;!`,
    'nor is a read of another device': `${READY} | DELCNT Axis | x = Epic:posit | DELCNT Axis ;!`,
    'on both branches': `${READY} | IF go | DELCNT Axis | ELSE | DELCNT Axis | ENDIF | DELCNT Axis ;!`,
    'the second under a test': `${READY} | DELCNT Axis | IF go | DELCNT Axis ;! | ENDIF`,
    'in a SUB': `${READY} | DELCNT Axis | CALL SHIFT | END | SUB SHIFT | DELCNT Axis ;! | ENDSUB`,
    'in a loop': `${READY} | FOR (i = 1, i LE 3, 1) | DELCNT Axis ;! | NEXT`,
    'a WAIT 1 may fall short of the sample': `${READY} | DELCNT Axis | WAIT 1 | DELCNT Axis ;?`,
    'only the second call of a SUB loses it': `${READY} | CALL SHIFT | CALL SHIFT | END | SUB SHIFT | DELCNT Axis ;? | ENDSUB`,
    'not with the idiom': `${READY} | DELCNT Axis | WAIT Axis:st_init | DELCNT Axis`,
    'not after any read': `${READY} | DELCNT Axis | x = Axis:posit | DELCNT Axis`,
    'not after a read on one path': `${READY} | DELCNT Axis | IF go | x = Axis:posit | ENDIF | DELCNT Axis`,
    'not on different branches': `${READY} | IF go | DELCNT Axis | ENDIF | IF NOT go | DELCNT Axis | ENDIF`,
    'not on two devices': `${READY} | INIT Epic | DELCNT Axis | DELCNT Epic`,
    'not after a timer': `${READY} | DELCNT Axis | tm = 50 | WAIT tm | DELCNT Axis`,
    'not after a WAIT as long as the sample': 'INIT Fast | DELCNT Fast | WAIT 1 | DELCNT Fast',
    'not in a loop that reads': `${READY} | FOR (i = 1, i LE 3, 1) | DELCNT Axis | WAIT Axis:st_init | NEXT`,
    'not in a loop of one pass': `${READY} | FOR (i = 1, i LE 1, 1) | DELCNT Axis | NEXT`,
    'not on an edge in the main loop': `${READY} | ${loop('IF go AND NOT f | DELCNT Axis | ENDIF | f = go')}`,
    'not for a command that does not add up': `${READY} | LOOPON Axis | LOOPON Axis`,
  });

  it('points at the first, and inserts the read', () => {
    const program = `${READY} | DELCNT Axis | DELCNT Axis`;
    expect(wording(program, 'lost-command')).toEqual([
      'DELCNT is lost: the device has not yet taken the one on line 3, and two in one sample count as one. Read a member of Axis between them.',
      'T1.MOD:3 DELCNT is sent here.',
    ]);
    expect(fixed(program, 'lost-command')['T1.MOD']).toContain('DELCNT Axis\nWAIT Axis:st_init\nDELCNT Axis');
  });
});
