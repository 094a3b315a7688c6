import { describe, expect, it } from 'vitest';
import type { Files } from '../../support/project';
import { startAtCursor } from '../support/client';
import { withConfig, withSteps, withUnit } from '../support/fixtures';

describe('signature help', () => {
  /** The label, with the active parameter marked. */
  async function signature(files: Files) {
    const help = await (await startAtCursor(files)).ask('signatureHelp');
    if (!help) return undefined;
    const [{ label, parameters }] = help.signatures;
    const [start, end] = parameters[help.activeParameter].label;
    return `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`;
  }
  const device = (line: string) => withConfig('Pump DAC 2.AN02', line);

  it.each([
    [withUnit('glCount = muldiv(|'), 'MULDIV(«a», b, c)'],
    [withUnit('glCount = MULDIV(POW(1, 2), awSizes[1], (3 + |'), 'MULDIV(a, b, «c»)'],
    [withUnit('glCount = MULDIV(1, POW(1, |), 3)'), 'POW(x, «y»)'],
    [withUnit('glCount = ABS(1) + |'), undefined],
    [withUnit('NOP ; ABS(|'), undefined],
    [withSteps('EXPECT ABS(|'), 'ABS(«x»)'],
    [device('Lift EANPOS |'), 'EANPOS «TCamp» ICont IntL IAZero IOutA'],
    [device('Lift EANPOS 4 X.X|'), 'EANPOS TCamp «ICont» IntL IAZero IOutA'],
    [device('Lift EANPOS 4 X.X X |2.INP01 X.X'), 'EANPOS TCamp ICont IntL «IAZero» IOutA'],
    [device('Lift EAN|POS'), undefined],
    [device('Pump DAC 2.AN02 |'), undefined],
  ])('%#', async (files, label) => expect(await signature(files)).toBe(label));

  it('names the parameters for a client that takes no offsets', async () => {
    const help = await (await startAtCursor(withUnit('WAIT POW(|'), { capabilities: {} })).ask('signatureHelp');
    expect(help.signatures[0].parameters).toEqual([{ label: 'x' }, { label: 'y' }]);
  });
});
