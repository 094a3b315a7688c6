import { describe, expect, it } from 'vitest';
import { LINE, PRESS } from '../programs';
import { atEntry } from './support';

describe('what a user types', () => {
  it('is told to compare with EQ in a condition or a watch', async () => {
    const session = await atEntry();
    const [placed] = await session.breakAt([{ at: 'add', condition: 'turns=3 AND (total >= 2 OR mode = 1)' }]);
    expect(placed.verified).toBe(false);
    expect(placed.message).toContain('write turns EQ 3 AND (total >= 2 OR mode EQ 1).');
    await expect(session.value('ifStart = 1')).rejects.toThrow('write ifStart EQ 1.');
    await expect(session.value('ifStart +')).rejects.toThrow('Expected a value');
    expect(await session.value('ifStart')).toBe(0);
  });

  it('is refused whole if it has several lines', async () => {
    const session = await atEntry();
    await expect(session.type('turns = 1 ; first\ntotal = 2')).rejects.toThrow('one line at a time');
    expect(await session.values('turns', 'total')).toEqual([0, 0]);
  });

  it('keeps the names of the task that last stopped while the machine runs', async () => {
    const other = 'GLOBAL\n  own L\nBEGIN\n  own = 9\n  WAIT mode EQ 99 ;@other\nEND\n';
    const session = await atEntry({ ...LINE, 'OTHER.MOD': other });
    await session.breakAt(['other']);
    const { threadId } = await session.go('continue');
    await session.continueRequest({ threadId: threadId! });
    expect(await session.value('own')).toBe(9);
  });

  it('may write hex as a block program does', async () => {
    const session = await atEntry(PRESS, { program: 'press.blk' });
    await session.type('V9 = H7FFF');
    expect(await session.values('V9', 'hFFFFFFFE', 'V9 ANDB H80')).toEqual([32767, -2, 128]);
    await expect(session.type('H10 = 1')).rejects.toThrow('read-only');
  });
});
