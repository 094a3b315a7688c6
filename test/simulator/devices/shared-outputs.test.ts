import { describe, expect, it } from 'vitest';
import { declarationOf, eventsOf, type Positioner, readyAxis, rigOf, SET_UP } from './rig';

describe.each<Positioner>(['EANPOS', 'OOPOS2'])('two %s on one output', (type) => {
  function conflicts(lines: string[], duration: number): string[] {
    const other = declarationOf(type).replace('CNT01 1', 'CNT02 2').replace('OUT06', 'OUT07');
    const task = ['INIT Axis', 'INIT Other', 'WAIT Axis:st_init AND Other:st_init', ...lines, 'END'].join('\n');
    const rig = rigOf(`${declarationOf(type)}\nOther ${other}`, { 'T.MOD': task });
    for (const device of ['Axis', 'Other']) rig.set(SET_UP[type], device);
    rig.run(duration);
    return eventsOf(rig);
  }

  it('are reported as soon as one of them moves', () => {
    expect(conflicts(['START Axis'], 10)).toEqual([
      expect.stringMatching(/^4 resource-conflict: Axis and Other both drive 2\./),
    ]);
  });

  it('are reported once if they just stay so', () => {
    expect(conflicts([], 5000)).toEqual([expect.stringMatching(/^2 resource-conflict/)]);
  });

  it('may take turns', () => {
    const turns = [
      'REGOFF Other',
      'START Axis',
      'WAIT Axis:st_still',
      'REGOFF Axis',
      'REGON Other',
      'WAIT NOT Other:st_regoff',
      'START Other',
    ];
    expect(conflicts(turns, 10_000)).toEqual([]);
  });
});

describe('a DAC and a servo on one output', () => {
  const rigWith = (...lines: string[]) =>
    readyAxis('EANPOS', {}, `${declarationOf('EANPOS')}\nLevel ${declarationOf('DAC')}`, {
      'T.MOD': ['WAIT Axis:st_init', ...lines].join('\n'),
    });

  it('are reported at the write that gives the DAC a level', () => {
    expect(eventsOf(rigWith('Level:in = 5000'))).toEqual([
      expect.stringMatching(/^2 resource-conflict: Level and Axis both drive 2\.AN01/),
    ]);
  });

  it('take turns: the servo moves while the DAC is at 0, and stands still after REGOFF', () => {
    const rig = rigWith('START Axis', 'WAIT Axis:st_still', 'REGOFF Axis', 'WAIT Axis:st_regoff', 'Level:in = 5000');
    rig.run(5000);
    expect([rig.read('Level:out'), rig.events]).toEqual([5000, []]);
    expect(Math.abs(rig.read('Axis:plant.position') - 1000)).toBeLessThanOrEqual(1);
  });
});
