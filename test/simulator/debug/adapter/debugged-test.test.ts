import { describe, expect, it } from 'vitest';
import { LINE, THREADS } from '../programs';
import { atEntry, Session } from './support';

const FILES = {
  ...LINE,
  'line.qtest': `TEST moves ;@title
  RUN 100ms ;@settle
  ifStart = 1 ;@press
  WAIT ofDone WITHIN 2s ;@await
  EXPECT ABS(Axis:posit - 1000) LE 5 ;@check
ENDTEST ;@end

TEST miscounts
  RUN 10ms ;@ten
  EXPECT turns EQ 11 ;@wrong
ENDTEST

TEST divides
  mode = 1
  RUN 10ms
ENDTEST
`,
};
const program = 'line.qtest';

async function continueToExit(session: Session) {
  const [{ body }] = await Promise.all([session.waitForEvent('exited'), session.send('continue', {})]);
  return body.exitCode;
}

describe('a test under the debugger', () => {
  it('runs to its end, and reports that it passed', async () => {
    const session = new Session(FILES);
    const [outcome, exit] = [session.waitForEvent('qmove/testOutcome'), session.waitForEvent('exited')];
    await session.prepare({ program });
    await session.configurationDoneRequest();
    expect((await exit).body.exitCode).toBe(0);
    expect((await outcome).body).toMatchObject({ name: 'moves', passed: true });
    expect(session.printed).toMatch(/^Passed after .*: moves$/m);
  });

  it('is a thread that steps a line at a time, forward and back', async () => {
    const session = await atEntry(FILES, { program });
    expect((await session.threadsRequest()).body.threads.at(-1)).toEqual({ id: THREADS.TEST, name: 'TEST moves' });
    const step = async (command: string) => [
      (await session.go(command, THREADS.TEST)).at,
      ...(await session.values('ifStart', 'ofDone')),
    ];
    expect(await step('next')).toEqual(['press', 0, 0]);
    expect(await step('next')).toEqual(['await', 1, 0]);
    expect(await step('next')).toEqual(['check', 1, 1]);
    expect(await step('stepBack')).toEqual(['await', 1, 0]);
    expect(await step('stepBack')).toEqual(['press', 0, 0]);
    expect(await continueToExit(session)).toBe(0);
  });

  it('stops at breakpoints in the test and in the program, in both directions', async () => {
    const session = await atEntry(FILES, { program });
    await session.breakAt([{ at: 'press', condition: 'NOT ifStart' }, 'end']);
    await session.breakAt(['start']);
    expect(await session.go('continue')).toMatchObject({ at: 'press', threadId: THREADS.TEST });
    expect(await session.go('continue')).toMatchObject({ at: 'start', threadId: THREADS.MOVE });
    expect(await session.stack(THREADS.TEST)).toMatchObject([
      { at: 'await', name: 'TEST moves: waits for ofDone, 1.999 s more at most' },
    ]);
    expect((await session.go('continue')).at).toBe('end');
    expect((await session.go('stepBack', THREADS.TEST)).at).toBe('check');
    for (const at of ['start', 'press', 'settle']) expect((await session.go('reverseContinue')).at).toBe(at);
  });

  it('leaves the breakpoints of the other tests alone', async () => {
    const session = await atEntry(FILES, { program, test: 2 });
    const placed = await session.breakAt(['title', 'check', 'ten']);
    expect(placed.map(({ verified }) => verified)).toEqual([false, false, true]);
  });

  it('stops where it fails, with the values, and ends from there', async () => {
    const session = await atEntry(FILES, { program, test: 'miscounts' });
    const outcome = session.waitForEvent('qmove/testOutcome');
    expect(await session.go('continue')).toMatchObject({ reason: 'exception', at: 'wrong' });
    const { description } = (await session.exceptionInfoRequest({ threadId: THREADS.TEST })).body;
    expect(description).toMatch(/turns EQ 11 is false.*\nturns = 10$/);
    const source = { file: expect.stringMatching(/line\.qtest$/), line: session.place('wrong').line - 1 };
    expect((await outcome).body).toMatchObject({ passed: false, message: description, source });
    expect(await continueToExit(session)).toBe(1);
  });

  it('can go back from a failure, and pass with another value', async () => {
    const session = await atEntry(FILES, { program, test: 2 });
    await session.go('continue');
    expect((await session.go('stepBack', THREADS.TEST)).at).toBe('wrong');
    await session.type('turns = 11');
    expect(await continueToExit(session)).toBe(0);
  });

  it("stops on the program's line at a CPU error, and fails", async () => {
    const session = await atEntry(FILES, { program, test: 3 });
    expect(await session.go('continue')).toMatchObject({ reason: 'exception', at: 'divide' });
    expect(await continueToExit(session)).toBe(1);
  });

  it('says why it cannot start', async () => {
    const session = new Session({ ...FILES, 'bad.qtest': 'TEST x\n  EXPECT turnz\nENDTEST\n', 'empty.qtest': '' });
    await expect(session.prepare({ program, test: 4 })).rejects.toThrow('line.qtest has no test 4.');
    await expect(session.prepare({ program: 'bad.qtest' })).rejects.toThrow(/bad\.qtest:2: .*turnz/);
    await expect(session.prepare({ program: 'empty.qtest' })).rejects.toThrow('empty.qtest has no test.');
  });
});
