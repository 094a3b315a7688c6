import { describe, expect, it } from 'vitest';
import { PATIENT } from '../../../support/patience';
import { THREADS } from '../programs';
import { atEntry, type Session, whenReady } from './support';

/** The value of an expression at each of the next stops. */
async function atStops(session: Session, count: number, expression: string) {
  const seen: number[] = [];
  while (seen.length < count) {
    await session.go('continue');
    seen.push(await session.value(expression));
  }
  return seen;
}

describe('a line breakpoint', () => {
  it('stops before its statement, each time that it is reached', async () => {
    const session = await atEntry();
    const [{ id }] = await session.breakAt(['count']);
    expect(await session.go('continue')).toMatchObject({
      reason: 'breakpoint',
      at: 'count',
      threadId: THREADS.COUNT,
      allThreadsStopped: true,
      hitBreakpointIds: [id],
    });
    expect(await atStops(session, 3, 'turns')).toEqual([1, 2, 3]);
  });

  it('moves from a comment or a blank line to the next statement', async () => {
    const session = await atEntry();
    const { path, line } = session.place('comment');
    const breakpoints = [{ line }, { line: line + 1 }, { line: 500 }];
    const placed = (await session.setBreakpointsRequest({ source: { path }, breakpoints })).body.breakpoints;
    const moved = { verified: true, line: session.place('count').line };
    expect(placed).toMatchObject([moved, moved, { verified: false, message: expect.stringMatching(/No statement/) }]);
    expect((await session.go('continue')).at).toBe('count');
    const locations = await session.customRequest('breakpointLocations', { source: { path }, line, endLine: line + 2 });
    expect(locations.body.breakpoints).toEqual([{ line: moved.line }]);
  });

  it('stops once on a WAIT, however long that lasts', async () => {
    const session = await atEntry();
    await session.breakAt(['idle']);
    expect((await session.go('continue')).at).toBe('idle');
    expect((await session.runFor(500)).reason).toBe('step');
  });

  it('can be set while the machine runs, and cleared at its stop', async () => {
    const session = await atEntry();
    await session.continueRequest({ threadId: 1 });
    await Promise.all([session.assertStoppedLocation('breakpoint', session.place('add')), session.breakAt(['add'])]);
    await session.breakAt([], 'add');
    expect((await session.runFor(10)).reason).toBe('step');
  });

  it('can be cleared while the machine runs', async () => {
    const session = await atEntry();
    await session.breakAt(['start']);
    await session.continueRequest({ threadId: 1 });
    await session.breakAt([], 'start');
    await session.type('ifStart = 1');
    await expect.poll(() => session.value('ofDone'), PATIENT).toBe(1);
  });

  it('takes a condition, in the names of its own unit', async () => {
    const session = await atEntry();
    await session.breakAt([{ at: 'call', condition: 'turns % own EQ 0' }]);
    expect(await atStops(session, 2, 'turns')).toEqual([7, 14]);
  });

  it.each([
    ['3', [3]],
    ['>= 3', [3, 4, 5]],
    ['> 3', [4, 5]],
    ['% 4', [4, 8]],
  ])('takes the hit count %s', async (hitCondition, turns) => {
    const session = await atEntry();
    await session.breakAt([{ at: 'call', hitCondition }]);
    expect(await atStops(session, turns.length, 'turns')).toEqual(turns);
  });

  it('counts only the hits where its condition holds, and keeps the count when others are set', async () => {
    const session = await atEntry();
    const breakpoint = { at: 'call', condition: 'turns % 10 EQ 0', hitCondition: '3' };
    await session.breakAt([breakpoint]);
    await session.runFor(25);
    await session.breakAt([breakpoint, 'first']);
    expect(await atStops(session, 1, 'turns')).toEqual([30]);
  });

  it('says what is wrong with its condition or count', async () => {
    const session = await atEntry();
    const placed = await session.breakAt([
      { at: 'count', condition: 'turnz GT 1' },
      { at: 'call', hitCondition: 'often' },
      { at: 'add', condition: 'samples[turns - 1]' },
    ]);
    expect(placed.map(({ verified }) => verified)).toEqual([false, false, true]);
    expect(placed[0].message).toMatch(/turnz/);
    expect(placed[1].message).toMatch(/not a hit count/);
    expect((await session.go('continue')).at).toBe('add');
    expect(session.printed).toMatch(/condition of the breakpoint failed: The index 0/);
  });
});

describe('a logpoint', () => {
  it('prints once for each pass, and does not stop', async () => {
    const session = await atEntry();
    await session.breakAt([{ at: 'call', logMessage: 'turn {turns}' }]);
    await session.runFor(100);
    expect(session.printed).toBe(Array.from({ length: 100 }, (_, index) => `turn ${index + 1}\n`).join(''));
    expect(session.outputs[0].line).toBe(session.place('call').line);
  });

  it('shows units, and the reason for a value that it cannot read', async () => {
    const session = await whenReady();
    await session.breakAt([{ at: 'call', logMessage: '{Axis:maxpos} {1 / mode}', hitCondition: '2' }]);
    await session.runFor(5);
    expect(session.printed).toBe('999999 Um <Division by zero.>\n');
  });

  it('can be paused in a loop that never yields', async () => {
    const session = await whenReady();
    await session.breakAt([{ at: 'spin', logMessage: 'round' }]);
    await session.type('mode = 4');
    await session.continueRequest({ threadId: 1 });
    await expect.poll(() => session.outputs.length, PATIENT).toBeGreaterThan(100);
    expect(await session.go('pause', THREADS.SLIP)).toMatchObject({ reason: 'pause', at: 'spin' });
  });
});

describe('a data breakpoint', () => {
  it('stops after the statement that changed a variable, and says how', async () => {
    const session = await whenReady();
    const [{ id }] = await session.watchData('total');
    expect(await session.go('continue')).toMatchObject({
      reason: 'data breakpoint',
      at: 'nested',
      description: 'total changed from 5050 to 5151',
      hitBreakpointIds: [id],
    });
  });

  it('stops when a device changes a member', async () => {
    const session = await whenReady();
    const { body } = await session.dataBreakpointInfoRequest({
      variablesReference: (await session.scopes()).Axis,
      name: 'st_still',
    });
    await session.setDataBreakpointsRequest({ breakpoints: [{ dataId: body.dataId! }] });
    await session.type('ifStart = 1');
    const [start, end] = await atStops(session, 2, 'TIME');
    expect(Math.abs(end - start - 1100)).toBeLessThanOrEqual(6);
  });

  it('watches an element, under a condition and a hit count', async () => {
    const session = await atEntry();
    await session.watchData('samples[1]', { condition: 'samples[1] GT 10', hitCondition: '2' });
    expect(await atStops(session, 1, 'turns')).toEqual([12]);
  });

  it('passes a write of the same value', async () => {
    const session = await whenReady();
    await session.watchData('ofDone');
    await session.type('ifStart = 1');
    expect((await session.go('continue')).description).toBe('ofDone changed from 0 to 1');
  });

  it('is not offered for a whole array', async () => {
    const session = await atEntry();
    expect((await session.dataBreakpointInfoRequest({ name: 'samples' })).body.dataId).toBeNull();
  });
});

describe('an exception filter', () => {
  const MISTAKES: [string, string[], string, RegExp][] = [
    ['cpu-error', ['mode = 1'], 'divide', /division by zero/i],
    ['out-of-range', ['mode = 2'], 'range', /1500.*999/],
    ['command-refused', ['EMRG Axis', 'RUN 10ms', 'mode = 3'], 'refused', /START.*st_emrg/],
    ['watchdog', ['mode = 4'], 'spin', /watchdog/],
    ['following-error', ['Axis:plant.jammed = 1', 'ifStart = 1'], 'start', /following error/i],
  ];

  async function makeMistake(statements: string[], filters: string[]) {
    const session = await whenReady();
    await session.setExceptionBreakpointsRequest({ filters });
    for (const expression of statements) {
      await (expression.startsWith('RUN') ? session.go('evaluate', { expression }) : session.type(expression));
    }
    return { session, stop: await session.runFor(1000) };
  }

  it.each(MISTAKES)('%s stops on the line that caused it, and says why', async (filter, statements, at, why) => {
    const { session, stop } = await makeMistake(statements, [filter]);
    expect(stop).toMatchObject({ reason: 'exception', at, text: expect.stringMatching(why) });
    const { body } = await session.exceptionInfoRequest({ threadId: stop.threadId! });
    expect(body).toMatchObject({ exceptionId: filter, description: stop.text });
  });

  it.each(MISTAKES.slice(1))('%s is only printed when it is off', async (filter, statements) => {
    const { session, stop } = await makeMistake(statements, []);
    expect(stop.reason).toBe('step');
    expect(session.printed).toContain(` ${filter}: `);
  });

  it('is offered for each of them', async () => {
    const { body } = await (await atEntry()).initializeRequest();
    const offered = body?.exceptionBreakpointFilters?.map(({ filter }) => filter);
    expect(offered).toEqual(expect.arrayContaining(MISTAKES.map(([filter]) => filter)));
  });

  it('leaves the machine stopped after a CPU error, until a power cycle', async () => {
    const { session } = await makeMistake(['mode = 1'], []);
    expect(await session.go('continue')).toMatchObject({ reason: 'exception', at: 'divide' });
    expect(await session.value('TIME')).toBe(101);
    await session.go('qmove/powerCycle', {});
    expect((await session.runFor(10)).reason).toBe('step');
  });

  it('prints a repeated event once, and then its count', async () => {
    const session = await whenReady();
    await session.type('FORCE mode = 2');
    await session.runFor(50);
    expect(session.printed.match(/out-of-range/g)).toHaveLength(2);
    expect(session.printed).toContain('50 times since 101 ms');
  });
});
