import { describe, expect, it } from 'vitest';
import { THREADS } from '../programs';
import { atEntry, whenReady } from './support';

const AXIS = ['TIME', 'Axis:posit', 'Axis:vel', 'Axis:follerr', 'Axis:plant.position', 'total'];

describe('a step back', () => {
  it('undoes each kind of step', async () => {
    const session = await whenReady();
    await session.breakAt(['count']);
    await session.go('continue');
    const visited = [];
    for (const command of ['next', 'stepIn', 'next', 'stepIn', 'stepOut', 'stepOut', 'next', 'qmove/stepTick']) {
      visited.push([await session.stack(1), await session.values('TIME', 'turns', 'total')]);
      await session.go(command);
    }
    for (const before of visited.reverse()) {
      await session.go('stepBack');
      expect([await session.stack(1), await session.values('TIME', 'turns', 'total')]).toEqual(before);
    }
  });

  it("goes to the task's previous statement after a run, passing a call whole", async () => {
    const session = await whenReady();
    const places = [];
    for (let count = 0; count < 3; count++) places.push((await session.go('stepBack')).at);
    expect(places).toEqual(['yield', 'call', 'count']);
    expect(await session.values('turns', 'total')).toEqual([99, 4950]);
  });

  it('goes back over a WAIT, and puts the axis where it was', async () => {
    const session = await whenReady();
    await session.type('ifStart = 1');
    await session.breakAt(['moving', 'done']);
    await session.go('continue');
    const before = await session.values(...AXIS);
    expect((await session.go('continue')).at).toBe('done');
    expect((await session.go('stepBack', THREADS.MOVE)).at).toBe('moving');
    expect(await session.values(...AXIS)).toEqual(before);
  });

  it('leaves a CPU error behind', async () => {
    const session = await whenReady();
    await session.type('mode = 1');
    await session.go('continue');
    expect((await session.go('stepBack', THREADS.SLIP)).at).toBe('divide');
    await session.type('kept = 2');
    expect((await session.runFor(10)).reason).toBe('step');
  });

  it('goes back from a CPU error at once, however often a step was tried there', async () => {
    const session = await whenReady();
    await session.type('mode = 1');
    await session.go('continue');
    for (const step of ['next', 'stepIn']) expect((await session.go(step, THREADS.SLIP)).reason).toBe('exception');
    expect((await session.go('stepBack', THREADS.SLIP)).at).toBe('divide');
    await session.type('kept = 2');
    expect((await session.go('next', THREADS.SLIP)).reason).toBe('step');
  });

  it('stays at the start', async () => {
    const session = await atEntry();
    expect(await session.go('stepBack')).toMatchObject({ reason: 'entry', at: 'first' });
  });
});

describe('reverse continue', () => {
  it('finds each earlier breakpoint, and then the start', async () => {
    const session = await whenReady();
    await session.breakAt([{ at: 'call', condition: 'turns % 40 EQ 0' }]);
    for (const turns of [80, 40]) {
      expect(await session.go('reverseContinue')).toMatchObject({ reason: 'breakpoint', at: 'call' });
      expect(await session.value('turns')).toBe(turns);
    }
    expect((await session.go('reverseContinue')).reason).toBe('entry');
    await session.go('continue');
    expect(await session.value('turns')).toBe(40);
  });

  it('takes hit counts back too', async () => {
    const session = await atEntry();
    await session.breakAt([{ at: 'call', hitCondition: '% 3' }]);
    const turns = [];
    for (const command of ['continue', 'continue', 'continue', 'reverseContinue', 'reverseContinue', 'continue']) {
      await session.go(command);
      turns.push(await session.value('turns'));
    }
    expect(turns).toEqual([3, 6, 9, 6, 3, 6]);
  });

  it('finds where a value last changed, and an event that went by', async () => {
    const session = await whenReady();
    await session.type('mode = 2');
    await session.type('ifStart = 1');
    await session.runFor(30_000);
    await session.setExceptionBreakpointsRequest({ filters: ['out-of-range'] });
    await session.watchData('ofDone');
    expect(await session.go('reverseContinue')).toMatchObject({
      threadId: THREADS.MOVE,
      description: 'ofDone changed from 0 to 1',
    });
    expect(await session.go('reverseContinue')).toMatchObject({ reason: 'exception', at: 'range' });
    expect(await session.value('TIME')).toBe(101);
  });

  it('reaches back more than ten minutes, exactly', async () => {
    const session = await whenReady();
    await session.type('ifStart = 1');
    await session.runFor(500);
    await session.breakAt([{ at: 'call', condition: 'turns EQ 601' }]);
    await session.go('continue');
    const before = await session.values(...AXIS);
    expect(before[1]).toBeGreaterThan(300);
    await session.runFor(11 * 60_000);
    await session.go('reverseContinue');
    expect(await session.values(...AXIS)).toEqual(before);
  });

  it('can be paused, and then stands in a state that the run went through', async () => {
    const session = await atEntry();
    await session.runFor(60_000);
    await session.watchData('kept');
    // In one write, so that the pause is there before the search can end.
    session.process.stdin.cork();
    const stopped = Promise.all([session.reverseContinueRequest({ threadId: 1 }), session.go('pause')]);
    session.process.stdin.uncork();
    expect((await stopped)[1].reason).toBe('pause');
    await session.go('qmove/stepTick', {});
    const [time, turns, total] = await session.values('TIME', 'turns', 'total');
    expect([turns, total]).toEqual([time, (time * (time + 1)) / 2]);
  });
});

describe('the future', () => {
  async function backBeforeAStart() {
    const session = await whenReady();
    await session.type('ifStart = 1');
    await session.type('FORCE kept = 9');
    await session.runFor(2000);
    const end = await session.values(...AXIS, 'kept');
    await session.go('qmove/goBack', { time: 50 });
    expect(await session.values('TIME', 'turns', 'ifStart', 'kept')).toEqual([50, 50, 0, 0]);
    return { session, end };
  }

  it('repeats itself, inputs included', async () => {
    const { session, end } = await backBeforeAStart();
    await session.runFor(2050);
    expect(await session.values(...AXIS, 'kept')).toEqual(end);
  });

  it('is a new one once a value is changed in the past', async () => {
    const { session } = await backBeforeAStart();
    await session.type('turns = 1000');
    await session.runFor(2050);
    expect(await session.values('turns', 'Axis:posit', 'kept')).toEqual([3050, 0, 0]);
    await session.go('qmove/goBack', { time: 60 });
    expect(await session.value('turns')).toBe(1010);
  });
});
