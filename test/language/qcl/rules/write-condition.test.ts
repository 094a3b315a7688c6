import { describe, expect, it } from 'vitest';
import { cases, fixed, READY, wording } from '../support';
import { loop } from './fragments';

describe('write-condition', () => {
  cases('write-condition', 'warning', {
    'vout outside calibration': `${READY} | Axis:vout = 50 ;!`,
    'maxvel in motion': `${READY} | START Axis | WAIT NOT Axis:st_still | Axis:maxvel = 10 ;! | Axis:maxpos = 10 ;!`,
    'under a test for motion': `${READY} | ${loop('IF Axis:st_still | START Axis | ELSE | Axis:decpt = 1 ;! | ENDIF')}`,
    "an on/off axis's count before INIT": 'Saw:posit = 0 ;! | INIT Saw',
    'not in calibration': `${READY} | CALON Axis | WAIT Axis:st_cal | Axis:vout = 50`,
    'not in the sample of the CALON': `${READY} | CALON Axis | Axis:vout = 50`,
    'not while the START is still pending': `${READY} | START Axis | Axis:maxvel = 10`,
    'not when the move may be over': `${READY} | START Axis | WAIT NOT Axis:st_still | WAIT go | Axis:maxvel = 10`,
    'not when another task may calibrate': [`${READY} | WAIT go | Axis:vout = 50`, 'CALON Axis'],
    'not before INIT on a servo': 'Axis:posit = 0 | Axis:maxvel = 10',
  });

  it('says what the write needs', () => {
    const program = `${READY} | START Axis | WAIT NOT Axis:st_still | Axis:maxvel = 10`;
    expect(wording(program, 'write-condition')[0]).toBe(
      'The write to Axis:maxvel has no effect here: it needs st_still = 1, and START on line 3 cleared it. Wait for it first: WAIT Axis:st_still.',
    );
    expect(fixed(program, 'write-condition')['T1.MOD']).toContain('WAIT Axis:st_still\nAxis:maxvel = 10');
  });
});
