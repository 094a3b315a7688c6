import { describe, expect, it } from 'vitest';
import { startAtCursor, startClient } from '../support/client';
import { CONFIG, withSteps, withUnit } from '../support/fixtures';

const onBoard = (step: string) => ({ 'A.blk': '.001 END\n', 'a.qtest': `TARGET A.blk\nTEST one\n${step}\nENDTEST\n` });

describe('a slip', () => {
  it.each([
    ['START', 'START needs the name of a device after it, as in "START Axis".'],
    ['axis.SETVEL', 'Axis:setvel is a parameter, not a command. To set it, write Axis:setvel = value.'],
    ['Axis:st_still', 'Axis:st_still is a value to read, not a command. Use it in an expression.'],
    ['Axis:start = 1', 'START is a command, which has no value. To send it, write START Axis.'],
    ['axis start', 'The command comes before its device: write START Axis.'],
    ['setvel = 1', 'setvel is not declared. Did you mean Axis:setvel?'],
  ])('%j is named, once', async (code, message) => {
    const client = await startClient(withUnit(code));
    const errors = (await client.check('MAIN.MOD')).filter(({ severity }) => severity === 1);
    expect(errors.map((error) => error.message)).toEqual([message]);
  });

  it('of two configurations draws one error in a test, and none on its names', async () => {
    const client = await startClient({ ...withSteps('EXPECT glCount\nSTART Axis'), 'N.CNF': CONFIG });
    expect((await client.check('a.qtest')).map(({ code }) => code)).toEqual(['bad-project']);
  });
});

describe('hover', () => {
  it.each([
    [withUnit('axis.SETVEL|'), '0 to maxvel'],
    [withUnit('STA|RT'), 'st_emrg = 0'],
    [withUnit('glCount = QMOVE:sys|001'), 'system variable'],
    [{ 'M.CNF': 'INTDEVICE\nPanel MMIQ 2\nEND', 'A.MOD': 'WAIT Panel:k|ey' }, 'not described'],
    [onBoard('a1:plant.JAM|MED = 1'), 'The cylinder cannot move'],
  ])('explains a word that has no statement or no description: %#', async (files, part) => {
    const { ask } = await startAtCursor(files);
    expect((await ask('hover')).contents.value).toContain(part);
  });
});

describe('completion', () => {
  it.each([
    [withUnit('SWITCH Axis:prsmode\nCASE |'), '0 1 2'],
    [withUnit('SWITCH (Axis.prsmode)\nCASE 0\nSWITCH glCount\nENDSWITCH\nCASE 1, |\nENDSWITCH'), '0 1 2'],
    [onBoard('A1:|'), 'plant'],
    [onBoard('EXPECT a2:plant.|'), 'valve fullSpeed lag jammed position stroke'],
    [onBoard('V5:|'), ''],
  ])('offers just what fits: %#', async (files, labels) => {
    const { ask } = await startAtCursor(files);
    expect((await ask('completion')).items.map(({ label }) => label).join(' ')).toBe(labels);
  });

  it('goes on with a list of rules to ignore', async () => {
    const { ask } = await startAtCursor(withUnit('NOP ; qmove-ignore unused, |'));
    expect((await ask('completion')).items.map(({ label }) => label)).toContain('out-of-range');
  });
});
