import { describe, expect, it } from 'vitest';
import { STATEMENT_KEYWORDS } from '../../../language/qcl/syntax/keywords';
import { STEP_KEYWORDS } from '../../../language/qtest/ast';
import type { Files } from '../../support/project';
import { startAtCursor } from '../support/client';
import { withConfig, withOwnDevice, withSteps, withUnit } from '../support/fixtures';

async function hover(files: Files, format = 'plaintext'): Promise<string | undefined> {
  const { ask } = await startAtCursor(files, {
    capabilities: { textDocument: { hover: { contentFormat: [format] } } },
  });
  const found = await ask('hover');
  if (found) expect(found.contents.kind).toBe(format);
  return found?.contents.value;
}

async function expectHover(files: Files, parts: string[]) {
  const text = await hover(files);
  for (const part of parts) expect(text).toContain(part);
}

describe('hover', () => {
  it.each([
    ['axis:TACC|DEC = 5', ['Axis:taccdec', 'Range: 0 to 999', 'hundredths of a second', 'Type: W', 'read and write']],
    ['Axis:ramp|type = 1', ['1 epicycloidal']],
    ['Axis:set|vel = 1', ['0 to maxvel']],
    ['WAIT Axis:st_st|ill', ['read-only']],
    ['ST|ART Axis', ['START Axis', 'st_emrg = 0', 'Priority']],
    ['START Ax|is', ['INTDEVICE Axis EANPOS']],
    ['SLLENGTH| = 1', ['SYSTEM slLength L', 'length of a piece, in tenths of a mm', 'kept at power-off']],
    ['awS|izes[1] = 1', ['W[8]', 'Indices: 1 to 8', '-32768 to 32767']],
    ['WAIT if|Start', ['2.INP02', 'read-only']],
    ['glCount = CU|TS', ['CONST CUTS = 4', 'pieces in a bar']],
    ['glCount = FEED.Do|ne', ['Other units may read it.']],
    ['glCount = FE|ED.Done', ['FEED.MOD']],
    ['glCount = tmPause:rem|ain', ['time that is left']],
    ['glCount = MUL|DIV(1, 2, 3)', ['MULDIV(a, b, c)']],
    ['IF glCount >|= 1', ['a GE b']],
    ['WAIT A_L|OOP', ['one turn']],
    ['VC10Cal|endar(glCount)', ['library']],
    ['CALL C|ut\nEND\n;----\n; Cuts one piece.\n;----\nSUB Cut\nENDSUB', ['SUB Cut', 'Cuts one piece.']],
    ['IF Axis:tacc|dec GT', ['0 to 999']],
  ])('%j', (code, parts) => expectHover(withUnit(code), parts));

  it.each([
    ['EANPOS 4', 'EAN|POS 4', ['TCamp ICont IntL IAZero IOutA']],
    ['EANPOS 4', 'EANPOS |4', ['TCamp = 4', '1 to 255']],
    ['2.CNT01', '2.C|NT01', ['ICont', 'Counter 1 of the card in slot 2 (1MIXA)']],
    ['2.CNT01', 'X.|X', ['ICont', 'X.X if it is not used']],
    ['glCount L', 'glCount |L', ['-2147483648 to 2147483647']],
    ['2.OUT01', '2.OUT|01', ['Digital output 1']],
    ['1MIXA', '1MI|XA', ['card']],
    ['SYSTEM', 'SYS|TEM', ['power-off']],
    ['END', 'E|ND', ['Closes the configuration']],
  ])('in a declaration: %j as %j', (from, to, parts) => expectHover(withConfig(from, to), parts));

  it.each([
    ['Axis:plant.la|g = 1', ['Axis:plant.lag', 'Default']],
    ['EXPECT sl|Length EQ 1', ['length of a piece']],
    ['WA|IT ofLamp', ['60 s']],
    ['EXPECT TI|ME', ['simulated time']],
  ])('in a test: %j', (steps, parts) => expectHover(withSteps(steps), parts));

  it.each([
    [
      'INIT Axis\nWAIT Axis:st_init\nEMRG Axis\nWAIT Axis:st_emrg\nST|ART Axis',
      ['✗ st_emrg = 0: fails here, from line', '✓ st_init = 1: holds here'],
    ],
    ['IF NOT Axis:st_emrg\n  ST|ART Axis\nENDIF', ['✓ st_emrg = 0: holds here']],
    ['Axis:taccdec = 100\nWAIT 1\nglCount = Axis:tacc|dec', ['Value here: 100 (1.00 s), from line 1']],
    ['Axis:maxvel = 5000\nAxis:set|vel = Axis:maxvel / 2', ['Value stored here: 2500']],
    ['IF glCount GE -2 AND glCount LT 10\n  slLength = gl|Count\nENDIF', ['Value here: -2 to 9']],
  ])('says what is known at the line: %j', (code, parts) => expectHover(withUnit(code), parts));

  it('claims no more than is known', async () => {
    expect(await hover(withUnit('glCount = 5\nWAIT 1\nslLength = gl|Count'))).not.toContain('Value');
    const other = { 'SAFETY.MOD': 'INIT Axis\nWAIT ifStart\nEMRG Axis' };
    expect(await hover(withUnit('WAIT ifStart\nST|ART Axis', other))).toContain('? st_emrg = 0: unknown here');
  });

  it('explains every keyword', async () => {
    for (const word of STATEMENT_KEYWORDS) expect(await hover(withUnit(`|${word}`))).toContain(word);
    for (const word of STEP_KEYWORDS) expect(await hover(withSteps(`|${word}`))).toContain(word);
  });

  it.each(['NOP ; gl|Count', 'glCount = 1|2', 'miss|ing = 1', '  |'])('has nothing to say in %j', async (code) => {
    expect(await hover(withUnit(code))).toBeUndefined();
  });

  it('keeps a comment as text', async () => {
    const comment = '**a** <img src=x> [b](command:c) `d` http://e _f_ &lt; \\';
    const files = withConfig('glCount L', `gl|Count L ; ${comment} qmove-ignore unused`);
    expect(await hover(files, 'markdown')).toContain(
      String.raw`\*\*a\*\* \<img src=x\> \[b\](command:c) \`d\` http\://e \_f\_ \&lt; \\` + '\n',
    );
    expect(await hover(files)).toContain(`${comment}\n`);
  });

  it("keeps a device description's text as text", async () => {
    const files = withOwnDevice({ name: 'flow', text: '# big\n\n![x](y)' }, 'Oil:fl|ow = 1');
    expect(await hover(files, 'markdown')).toContain(String.raw`\# big !\[x\](y)`);
  });
});
