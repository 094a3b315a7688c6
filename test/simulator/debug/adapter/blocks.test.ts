import { describe, expect, it } from 'vitest';
import { PATIENT } from '../../../support/patience';
import { PRESS } from '../programs';
import { atEntry } from './support';

const press = () => atEntry(PRESS, { program: 'press.blk' });

describe('a block program', () => {
  it('stops at breakpoints, which move to the next block', async () => {
    const session = await press();
    const placed = await session.breakAt([{ at: 'comment', condition: 'V100 EQ 3' }]);
    expect(placed).toMatchObject([{ verified: true, line: session.place('call').line }]);
    expect(await session.go('continue')).toMatchObject({ reason: 'breakpoint', at: 'call' });
    expect(await session.values('BLOCK', 'V101')).toEqual([2, 3]);
  });

  it('steps into, out of and over calls, and over a dwell', async () => {
    const session = await press();
    expect((await session.go('next')).at).toBe('call');
    expect((await session.go('stepIn')).at).toBe('add');
    expect((await session.stack(1)).map(({ at }) => at)).toEqual(['add', 'call']);
    expect((await session.go('stepOut')).at).toBe('dwell');
    expect((await session.go('next')).at).toBe('again');
    expect(await session.value('TIME')).toBe(11);
    for (const at of ['count', 'call', 'dwell']) expect((await session.go('next')).at).toBe(at);
    expect(await session.value('V101')).toBe(3);
  });

  it('has scopes for variables, axes, DACs, analog inputs and I/O', async () => {
    const session = await press();
    const scopes = await session.scopes();
    expect(Object.keys(scopes)).toEqual(
      expect.arrayContaining(['Variables', 'Axes', 'DACs', 'Analog inputs', 'I/O: inputs', 'I/O: outputs']),
    );
    expect((await session.variables(scopes.Variables)).V100).toMatchObject({ value: '0  # passes' });
    await session.setVariableRequest({ variablesReference: scopes.Variables, name: 'V100', value: '7  # passes' });
    await session.setVariableRequest({ variablesReference: scopes['Analog inputs'], name: 'N1', value: '2500 mV' });
    expect(await session.values('V100', 'N1')).toEqual([7, 2500]);
  });

  it('says what it waits for, stops at a fatal code, and goes back from there', async () => {
    const session = await press();
    await session.type('IO50 = 1');
    await session.runFor(300);
    expect((await session.stack(1))[0].name).toBe('press: waits for the move of axis 1');
    const midway = await session.values('A1', 'F1', 'D1', 'IO18');
    expect(await session.go('continue')).toMatchObject({ reason: 'exception', at: 'divide' });
    await session.go('qmove/goBack', { time: 300 });
    expect(await session.values('A1', 'F1', 'D1', 'IO18')).toEqual(midway);
    expect((await session.go('stepBack')).at).toBe('stroke');
    expect(await session.value('A1')).toBe(0);
  });

  it('has data breakpoints and forces', async () => {
    const session = await press();
    await session.type('FORCE V100 = 10');
    await session.watchData('V101', { hitCondition: '3' });
    expect((await session.go('continue')).description).toBe('V101 changed from 20 to 30');
    await expect(session.type('FORCE BLOCK = 0')).rejects.toThrow(/BLOCK cannot be 0/);
    expect((await session.runFor(5)).reason).toBe('step');
  });

  it('lets time pass in a loop with no waiting block, and can be paused', async () => {
    const session = await atEntry({ 'spin.txt': '.001 UV100=V100+1\n.002 J0.1\n' }, { program: 'spin.txt' });
    await session.continueRequest({ threadId: 1 });
    await expect.poll(() => session.value('TIME'), PATIENT).toBeGreaterThan(100);
    expect((await session.go('pause')).reason).toBe('pause');
  });

  it('stops a step at END', async () => {
    const session = await atEntry({ 'once.blk': '.001 UV100=1\n.002 END\n' }, { program: 'once.blk' });
    await session.go('next');
    await session.go('next');
    expect((await session.stack(1))[0].name).toBe('once: stopped by END');
  });
});
