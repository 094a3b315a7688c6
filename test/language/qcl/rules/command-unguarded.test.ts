import { describe, expect, it } from 'vitest';
import { cases, fixed, READY, wording } from '../support';
import { loop } from './fragments';

const SAFETY = 'MAIN: | WAIT halt | EMRG Axis | WAIT NOT halt | RESUME Axis | JUMP MAIN';

describe('command-unguarded', () => {
  cases('command-unguarded', 'information', {
    'the axis may be moving': `${READY} | ${loop('IF go | START Axis ;! | ENDIF')}`,
    'the first move may not be over': `${READY} | START Axis | WAIT 1 | START Axis ;!`,
    'another task may have sent EMRG': [`${READY} | ${loop('IF Axis:st_still | START Axis ;! | ENDIF')}`, SAFETY],
    'nothing waits for the INIT of another task': [`WAIT go | ${READY}`, 'WAIT Axis:st_still | START Axis ;!'],
    'the test is stale': [`${READY} | WAIT NOT Axis:st_emrg | WAIT go | START Axis ;!`, SAFETY],
    'the test decides nothing': `${READY} | ${loop('IF Axis:st_still | x = 1 | ENDIF | START Axis ;!')}`,
    'the end of a search is not the end of a move': `${READY} | ${loop('IF NOT Axis:st_prson | MANFW Axis ;! | ENDIF')}`,
    'not for a search, once the axis is at rest': `${READY} | PRESET Axis | WAIT Axis:st_still | MANFW Axis`,
    'not under IF': `${READY} | ${loop('IF go AND (Axis:st_still EQ 1) | START Axis | ENDIF')}`,
    'not after WAIT': `${READY} | ${loop('WAIT Axis:st_still | WAIT go | START Axis')}`,
    'not after a JUMP round it': `${READY} | ${loop('IF NOT Axis:st_still OR halt | JUMP ON | ENDIF | START Axis | ON:')}`,
    'not when all is tested': [
      `${READY} | ${loop('IF Axis:st_still ANDB (NOT Axis:st_emrg) | START Axis | ENDIF')}`,
      SAFETY,
    ],
    'not for a read that may park after the test': [
      `${READY} | ${loop('IF NOT Axis:st_emrg | IF Axis:st_still | Axis:setvel = Axis:maxvel | START Axis | ENDIF | ENDIF')}`,
      SAFETY,
    ],
    'not after a flag from the set-up task': [
      `${READY} | f = 1`,
      `WAIT f | ${loop('WAIT Axis:st_still | START Axis')}`,
    ],
    'not under a copy of the state': `${READY} | ${loop('f = Axis:st_still | IF f | START Axis | ENDIF')}`,
    'not when the program asks for the warning': `${READY} | ${loop('START Axis | lamp = Axis:st_warning')}`,
    'not for a command that moves nothing': `IF go | ${READY} | ENDIF | LOOPON Axis`,
    'not for the limit of a jog': 'INIT Saw | MANFFW Saw',
    'not beside command-refused': 'START Axis',
  });

  it('says so where only another task could save the command', () => {
    expect(wording([`${READY} | EMRG Axis | START Axis`, 'WAIT go | RESUME Axis'], 'command-unguarded')[0]).toBe(
      'START is refused here unless something changes before the next sample: it needs st_emrg = 0, and EMRG on line 3 set it.',
    );
  });

  it('names what is in doubt, and guards the command with it', () => {
    const program = [`${READY} | MAIN: | \tSTART Axis | \tWAIT 1 | \tJUMP MAIN`, SAFETY];
    expect(wording(program, 'command-unguarded')).toEqual([
      'START may be refused here, in silence: it needs st_emrg = 0, st_still = 1, and nothing tests for that.',
    ]);
    expect(fixed(program, 'command-unguarded')['T1.MOD']).toContain(
      '\tIF NOT Axis:st_emrg AND Axis:st_still\n\t\tSTART Axis\n\tENDIF\n',
    );
  });
});
