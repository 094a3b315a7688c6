import { describe, expect, it } from 'vitest';
import { cases, check, fixed, READY, wording } from '../support';

describe('a command that is always refused', () => {
  cases('command-refused', 'warning', {
    'no INIT anywhere': 'MAIN: | IF go | START Axis ;! | ENDIF | WAIT 1 | JUMP MAIN',
    'no INIT in any task': ['Axis:maxvel = 100 | f = 1', 'WAIT f | LOOPON Axis ;!'],
    'no INIT, past the WAIT for it': 'WAIT Axis:st_init | LOOPON Axis | START Axis ;!',
    'INIT of another device': 'INIT Fast | WAIT Fast:st_init | START Axis ;!',
    'INIT only after the sample': 'START Axis ;! | WAIT Axis:st_still | INIT Axis',
    'after EMRG and a wait for it': `${READY} | EMRG Axis | WAIT Axis:st_emrg | START Axis ;!`,
    'in the sample of an EMRG': `${READY} | EMRG Axis | START Axis ;!`,
    'whether or not the EMRG has been taken': `${READY} | EMRG Axis | WAIT go | MANFW Axis ;!`,
    'overtaken by a later EMRG': `${READY} | START Axis ;! | EMRG Axis`,
    'after EMRG, with INIT in another task': [`${READY} | f = 1`, 'WAIT f | EMRG Axis | START Axis ;!'],
    'another task can only add to the emergency': [
      `${READY} | EMRG Axis | WAIT Axis:st_emrg | WAIT go | START Axis ;!`,
      'WAIT halt | EMRG Axis',
    ],
    'regulation off': `${READY} | REGOFF Axis | WAIT Axis:st_regoff | START Axis ;!`,
    'REGON in the same sample comes too late': `${READY} | REGOFF Axis | WAIT Axis:st_regoff | REGON Axis | START Axis ;!`,
    'so does that of another task': [
      `${READY} | WAIT Axis:st_regoff | START Axis ;!`,
      'REGOFF Axis | WAIT go | REGON Axis',
    ],
    calibrating: `${READY} | CALON Axis | WAIT Axis:st_cal | PRESET Axis ;!`,
    'a timer outlasts the sample': `${READY} | CALON Axis | tm = 100 | WAIT tm | START Axis ;!`,
    'any WAIT outlasts a sample of 1 ms': 'INIT Fast | REGOFF Fast | WAIT 1 | START Fast ;!',
    'REGOFF finds the axis started': `${READY} | REGOFF Axis ;! | START Axis`,
    'a jog in the sample of a START': `${READY} | START Axis | MANFW Axis ;!`,
    'under a test of the emergency': `${READY} | IF go | EMRG Axis | ENDIF | IF Axis:st_emrg | START Axis ;! | ELSE | START Axis | ENDIF`,
    'on every branch': `${READY} | IF go | EMRG Axis | ELSE | x = 1 | EMRG Axis | ENDIF | START Axis ;!`,
    'through a SUB': `${READY} | CALL HALTING | CALL MOVE | END | SUB HALTING | EMRG Axis | ENDSUB | SUB MOVE | START Axis ;! | ENDSUB`,
    'a SUB that two callers share does not blur them': `CALL PAUSE | START Axis ;! | x = Axis:posit | ${READY} | CALL PAUSE | START Axis | END | SUB PAUSE | WAIT go | ENDSUB`,
    'a JUMP over the INIT': `JUMP ON | ${READY} | ON: | START Axis ;!`,
    'on an on/off axis': 'INIT Saw | REGOFF Saw | WAIT Saw:st_regoff | MANFFW Saw ;!',
    'in the other spelling': 'Epic.START ;!',
  });
});

describe('look-alikes', () => {
  cases('command-refused', 'warning', {
    'INIT in the same sample': 'INIT Axis | START Axis',
    'INIT after it in the same sample': 'START Axis | INIT Axis',
    'INIT that may still join the sample': 'START Axis | WAIT 1 | INIT Axis',
    'INIT in an earlier task': [READY, 'START Axis'],
    'INIT in a later task': ['START Axis', READY],
    'INIT on one path': 'IF go | INIT Axis | ENDIF | WAIT 1 | START Axis',
    'INIT on a later pass': 'MAIN: | START Axis | WAIT Axis:st_still | INIT Axis | JUMP MAIN',
    'RESUME has the higher priority': `${READY} | EMRG Axis | WAIT Axis:st_emrg | START Axis | RESUME Axis`,
    'EMRG and RESUME cancel in either order': `${READY} | RESUME Axis | EMRG Axis | START Axis`,
    'another task may RESUME': [`${READY} | EMRG Axis | WAIT Axis:st_emrg | START Axis`, 'WAIT go | RESUME Axis'],
    'CALON has the lower priority': `${READY} | CALON Axis | START Axis`,
    'the CALON may not have been taken': `${READY} | CALON Axis | WAIT 1 | START Axis`,
    'another task may cut the timer short': [`${READY} | CALON Axis | tm = 100 | WAIT tm | START Axis`, 'tm = 0'],
    'the move may end before the sample': `${READY} | START Axis | WAIT NOT Axis:st_still | START Axis`,
    'a long loop lets the sample run': `${READY} | REGOFF Axis | WAIT Axis:st_regoff | REGON Axis | FOR (n = 1, n LE 9000, 1) | NEXT | START Axis`,
    'one caller of a SUB is right': `CALL MOVE | x = Axis:posit | ${READY} | CALL MOVE | END | SUB MOVE | START Axis | ENDSUB`,
    'redundant commands': `${READY} | INIT Axis | RESUME Axis | REGON Axis | CALOFF Axis | STOP Axis`,
    'STOP at rest in an emergency': `${READY} | EMRG Axis | WAIT Axis:st_emrg | STOP Axis`,
    'a library function is given the device': 'DC10Setup(Axis) | WAIT 1 | START Axis',
    'a task that is restarted': [`START Axis | x = Axis:posit | ${READY}`, 'WAIT go | RESTART T1'],
    'under a guard that never lets it run': 'IF Axis:st_init | START Axis | ENDIF',
    'a SUB that nothing calls': 'INIT Axis | END | SUB MOVE | START Axis | ENDSUB',
  });

  it.each(['Axis:ramptype =', 'Axis:', 'Axis:maxvel =', 'IF Axis.st_still AND (\nENDIF', 'STA Axis'])(
    'says nothing in other units while "%s" is typed',
    (line) => {
      const found = check([
        `Axis:maxvel = 5 | ${line} | ${READY}`,
        'WAIT Axis:st_init AND Axis:st_still | Axis:setvel = 5 | START Axis',
      ]);
      expect(found.filter(({ file }) => file.endsWith('T2.MOD'))).toEqual([]);
    },
  );

  it.each(['INTI Axis', 'INIT Axsi', 'INIT Axis +'])('gives the mistake in "%s" no follow-on warning', (line) => {
    const found = check([`${line} | WAIT Axis:st_init | START Axis`, 'START Axis']);
    expect(found.filter(({ severity }) => severity === 'error')).toHaveLength(1);
    expect(found.filter(({ severity }) => severity === 'warning')).toEqual([]);
  });
});

describe('the message', () => {
  const EMERGENCY = `${READY} | EMRG Axis | WAIT Axis:st_emrg |   START Axis ; go`;
  const TOO_LATE = `${READY} | CALON Axis | WAIT Axis:st_cal | CALOFF Axis | START Axis`;

  it('names the condition, its cause and the remedy', () => {
    expect(wording(EMERGENCY, 'command-refused')).toEqual([
      'START is always refused here: it needs st_emrg = 0, and EMRG on line 3 set it. Send RESUME Axis first.',
      'T1.MOD:3 From here Axis:st_emrg is 1.',
    ]);
    expect(wording('START Axis', 'command-refused')).toEqual([
      'START is always refused here: it needs st_init = 1, and nothing has changed it since power-up. Send INIT Axis first.',
    ]);
  });

  it('points at the EMRG although another task does the INIT', () => {
    expect(wording([READY, 'WAIT go | EMRG Axis | WAIT Axis:st_emrg | START Axis'], 'command-refused')[0]).toContain(
      'EMRG on line 2',
    );
  });

  it('explains priority', () => {
    expect(wording(TOO_LATE, 'command-refused')[0]).toContain(
      'CALOFF on line 5 falls in the same sample and has a lower priority',
    );
    expect(wording(`${READY} | START Axis | EMRG Axis`, 'command-refused')[0]).toContain(
      'EMRG has the higher priority',
    );
  });

  it('comes with fixes', () => {
    expect(fixed(EMERGENCY, 'command-refused')['T1.MOD']).toContain(
      '  RESUME Axis\n  WAIT NOT Axis:st_emrg\n  START Axis',
    );
    expect(fixed(EMERGENCY, 'command-refused', 1)['T1.MOD']).toContain(
      '  IF NOT Axis:st_emrg\n    START Axis ; go\n  ENDIF',
    );
    expect(fixed(TOO_LATE, 'command-refused')['T1.MOD']).toContain('CALOFF Axis\nWAIT NOT Axis:st_cal\nSTART Axis');
  });
});
