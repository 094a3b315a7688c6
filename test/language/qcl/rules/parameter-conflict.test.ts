import { describe, expect, it } from 'vitest';
import { cases, READY, wording } from '../support';
import { LIMITS } from './fragments';

describe('parameter-conflict', () => {
  cases('parameter-conflict', 'warning', {
    'minpos above maxpos': `Axis:maxpos = 100 | Axis:minpos = 200 ;! | ${READY}`,
    'in the other order': 'Axis:minpos = 200 | Axis:maxpos = 100 ;! | Axis:minpos = 200',
    'too coarse a resolution': 'Axis:measure = 4001 | Axis:pulse = 4000 ;!',
    'too fine a resolution': 'Axis:pulse = 40000 | Axis:measure = 37 ;!',
    'the slowdown, when in use': 'Saw:slowtype = 1 | Saw:maxslow = 8 | Saw:minslow = 80 ;!',
    'the write that puts it in use': 'Saw:maxslow = 8 | Saw:minslow = 80 | Saw:slowtype = 2 ;!',
    'mended only after the move': `${LIMITS} | ${READY} | Axis:minpos = 2000 ;! | START Axis | WAIT Axis:st_still | Axis:maxpos = 3000`,
    'a following write that does not mend it': `${LIMITS} | Axis:minpos = 2000 ;! | Axis:maxpos = 1500`,
    'rewritten in every pass': 'MAIN: | Axis:minpos = 200 | Axis:maxpos = 100 ;! | WAIT 1 | JUMP MAIN',
    'against the set-up of another task': [LIMITS, 'WAIT go | Axis:minpos = 2000 ;!'],
    'not at the ends of the ranges': 'Axis:minpos = 5 | Axis:maxpos = 5 | Axis:measure = 4000 | Axis:pulse = 4000',
    'not when the next write mends it': `${LIMITS} | ${READY} | Axis:minpos = 2000 | Axis:maxpos = 3000 | START Axis`,
    'not when a later write does': `${LIMITS} | ${READY} | Axis:minpos = 2000 | WAIT go | Axis:maxpos = x | START Axis`,
    'not when both branches do': `${LIMITS} | Axis:minpos = 2000 | IF go | Axis:maxpos = 3000 | ELSE | Axis:minpos = 0 | ENDIF`,
    'not the slowdown out of use': 'Saw:slowtype = 0 | Saw:maxslow = 8 | Saw:minslow = 80',
    'not the slowdown of unknown type': 'Saw:maxslow = 8 | Saw:minslow = 80',
    'not with one term unwritten': 'Axis:minpos = 999999 | Axis:measure = 999999',
    'not beside out-of-range': 'Axis:measure = 1000 | Axis:pulse = 0',
  });

  it('shows both terms', () => {
    expect(wording('Axis:maxpos = 100 | Axis:minpos = 200', 'parameter-conflict')).toEqual([
      'This leaves Axis with minpos = 200 and maxpos = 100. minpos must not be above maxpos.',
      'T1.MOD:1 From here Axis:maxpos is 100.',
    ]);
  });
});
