import { describe, expect, it } from 'vitest';
import { cases, READY, wording } from '../support';

describe('wait-forever', () => {
  it('names the command that undid the awaited one in their sample', () =>
    expect(
      wording(
        `${READY} | REGOFF Axis | WAIT Axis:st_regoff | REGON Axis | REGOFF Axis | WAIT Axis:st_regoff`,
        'wait-forever',
      )[0],
    ).toContain('REGON on line 5 is the last command to act on it.'));

  cases('wait-forever', 'warning', {
    'no INIT': 'WAIT Axis:st_init ;! | WAIT Axis:st_loopon',
    'the wrong way round': `${READY} | LOOPON Axis | WAIT NOT Axis:st_loopon ;!`,
    'a move that nothing starts': `${READY} | WAIT go AND NOT Axis:st_still ;!`,
    'a move that was refused': `${READY} | EMRG Axis | START Axis | WAIT NOT Axis:st_still ;!`,
    'a RESUME that comes after it': `${READY} | EMRG Axis | WAIT NOT Axis:st_emrg ;! | RESUME Axis`,
    'a parameter that no task changes': 'Axis:decpt = 1 | WAIT Axis:decpt EQ 2 ;!',
    'a constant': 'WAIT FALSE ;!',
    'a contradiction': 'WAIT x GT 5 AND x LT 3 ;!',
    'more than a type holds': 'WAIT b EQ 200 ;!',
    'not when another task sends it': ['WAIT Axis:st_init', 'WAIT go | INIT Axis'],
    'not what the device does itself': `${READY} | PRESET Axis | WAIT Axis:st_prsok | WAIT Axis:st_toll | WAIT Axis:posit GT 5`,
    'not a variable, which the panel may write': 'f = 0 | WAIT f',
    'not with another way out': 'WAIT Axis:st_init OR go',
    'not a timer or an input': 'tm = 5 | WAIT tm | WAIT go | WAIT NOT go',
    'not the warning of a refusal': 'START Axis | WAIT Axis:st_warning',
  });

  it('names the state and what would change it', () => {
    expect(wording('WAIT go AND Axis:st_init', 'wait-forever')).toEqual([
      'This WAIT never ends: Axis:st_init is 0, and nothing changes that while the task waits. Commands that can change it: INIT.',
    ]);
  });
});
