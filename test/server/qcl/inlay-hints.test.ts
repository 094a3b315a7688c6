import { describe, expect, it } from 'vitest';
import type { Files } from '../../support/project';
import { applyEdits, startClient, WHOLE_FILE } from '../support/client';
import { withSteps, withUnit } from '../support/fixtures';

describe('inlay hints', () => {
  /** The file with each hint written into it. */
  async function hinted(files: Files, name = 'MAIN.MOD', range = WHOLE_FILE) {
    const hints = await (await startClient(files)).ask('inlayHint', name, { range });
    return applyEdits(
      files[name],
      hints.map(({ position, label }) => ({ range: { start: position, end: position }, newText: `«${label}»` })),
    );
  }

  it.each([
    'Axis:taccdec = 100«(1.00 s)» ; ramp',
    'Axis:ramptype = 1«epicycloidal»',
    'Axis:tacc = CUTS * 10«(0.40 s)»',
    'Pump:in = 16384«(5.000 V)»',
    'tmPause = 1500«(1.5 s)»',
    'IF Axis:ramptype EQ 1«epicycloidal» AND 50«(0.50 s)» LT Axis:tacc',
    'Axis:tacc = glCount',
    'Axis:ramptype = 7',
    'Axis:setpos = 100',
    'glCount = 100',
    'IF tmPause EQ 1',
  ])('%s', async (line) => expect(await hinted(withUnit(line.replace(/«.*?»/g, '')))).toBe(line));

  it("name the fields of a device's line", async () => {
    expect(await hinted(withUnit(''), 'M.CNF')).toContain(
      'EANPOS «TCamp:»4 «ICont:»2.CNT01 «IntL:»1 «IAZero:»2.INP01 «IOutA:»2.AN01\n',
    );
  });

  it('are in tests too', async () => {
    expect(await hinted(withSteps('Axis:tacc = 25\nEXPECT Axis:tacc EQ 25'), 'a.qtest')).toContain(
      '= 25«(0.25 s)»\nEXPECT Axis:tacc EQ 25«(0.25 s)»',
    );
  });

  it('keep to the lines asked for', async () => {
    const range = { start: { line: 1, character: 0 }, end: { line: 1, character: 20 } };
    expect(await hinted(withUnit('Axis:tacc = 1\nAxis:tacc = 2'), 'MAIN.MOD', range)).toBe(
      'Axis:tacc = 1\nAxis:tacc = 2«(0.02 s)»',
    );
  });
});
