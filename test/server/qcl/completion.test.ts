import { describe, expect, it } from 'vitest';
import type { CompletionItem } from 'vscode-languageserver';
import type { Files } from '../../support/project';
import { applyEdits, type Options, startAtCursor } from '../support/client';
import { withConfig, withOwnDevice, withSteps, withUnit } from '../support/fixtures';

async function complete(files: Files, triggerCharacter?: string, options?: Options) {
  const { client, name, position, ask } = await startAtCursor(files, options);
  const list = await ask('completion', triggerCharacter && { context: { triggerKind: 2, triggerCharacter } });
  const items: CompletionItem[] = list.items;
  const item = (label: string) => items.find((entry) => entry.label === label)!;
  return {
    isIncomplete: list.isIncomplete,
    labels: items.map(({ label }) => label),
    item,
    resolved: (label: string) => client.request('completionItem/resolve', item(label)),
    /** The cursor's line after the item is chosen. */
    choose(label: string) {
      const edit = item(label).textEdit ?? { range: list.itemDefaults.editRange, newText: label };
      const lines = applyEdits(client.textOf(name), [edit]).split('\n');
      return lines[position.line].trim();
    },
  };
}

async function expectOffers(files: Files, offered: string, withheld: string) {
  const { labels } = await complete(files);
  expect(offered.split(' ').filter((label) => !labels.includes(label))).toEqual([]);
  expect(withheld.split(' ').filter((label) => labels.includes(label))).toEqual([]);
}

describe('completion in code', () => {
  it.each([
    ['|', 'glCount Axis ofLamp tmPause START OUTREV WAIT GLOBAL FEED', 'ifStart CUTS ABS taccdec EXPECT'],
    ['NOP\nWA|', 'WAIT', 'GLOBAL'],
    ['Axis:|', 'taccdec posit st_still', 'uplim glCount START WAIT plant'],
    ['IF NOT axis.ST_|', 'st_still', 'START glCount'],
    ['Axis.|', 'taccdec START', 'OUTREV'],
    ['glCount = awSizes[Pump:|]', 'in out', 'taccdec'],
    ['glCount = |', 'ifStart CUTS ABS NOT TRUE Axis', 'WAIT START AND TIME secret'],
    ['IF ifStart |', 'AND EQ', 'glCount WITHIN'],
    ['IF ifStart AND |', 'glCount NOT', 'OR'],
    ['Axis:ramptype = gl|', 'glCount', '0'],
    ['FOR (|', 'glCount', 'WAIT'],
    ['GLOBAL\n  own L\nBEGIN\n  |\nEND', 'own glCount', 'GLOBAL'],
    ['GLOBAL\n  own L\n|\nBEGIN\nEND', 'TIMER BEGIN', 'glCount WAIT'],
  ])('%j', (code, offered, withheld) => expectOffers(withUnit(code), offered, withheld));

  it.each([
    ['START |', ['Axis']],
    ['outrev P|', ['Pump']],
    ['RESUME |', ['Axis', 'FEED', 'MAIN']],
    ['SUSPEND |', ['FEED', 'MAIN']],
    ['SETOUT |', ['ofLamp']],
    ['Top:\nJUMP |\nSUB Cut\nENDSUB', ['Top']],
    ['Top:\nCALL |\nSUB Cut\nENDSUB', ['Cut']],
    ['Axis:ramptype = |', ['0', '1', '2', '3']],
    ['IF Axis:prsmode EQ |', ['0', '1', '2']],
    ['glCount = tmPause:|', ['remain']],
    ['glCount = FEED.|', ['Done']],
    ['FEED.|', ['Wanted']],
    ['GLOBAL\n  own L |\nBEGIN\nEND', ['IN', 'OUT', 'INOUT']],
    ['Top:|', []],
    ['glCount = 1.|', []],
    ['glCount = 1 ; Axis:|', []],
    ['SUB |', []],
    ['ENDIF |', []],
  ])('%j offers exactly %j', async (code, labels) => expect((await complete(withUnit(code))).labels).toEqual(labels));

  it('replaces what is typed, and writes a name as it was declared', async () => {
    expect((await complete(withUnit('axis:TAC| = 5'))).choose('taccdec')).toBe('axis:taccdec = 5');
    expect((await complete(withUnit('WAIT (IFS|)'))).choose('ifStart')).toBe('WAIT (ifStart)');
  });

  it('gives the range once to a client that can take it so', async () => {
    const capabilities = { textDocument: { completion: { completionList: { itemDefaults: ['editRange'] } } } };
    const { item, choose } = await complete(withUnit('Axis:ta|'), undefined, { capabilities });
    expect([item('tacc').textEdit, choose('tacc')]).toEqual([undefined, 'Axis:tacc']);
  });

  it('says what each offer means', async () => {
    expect((await complete(withUnit('Axis:|'))).item('taccdec').detail).toBe('0 to 999 (hundredths of a second)');
    expect((await complete(withUnit('Axis:ramptype = |'))).item('1').detail).toBe('epicycloidal');
    expect(await (await complete(withUnit('glCount = |'))).resolved('CUTS')).toMatchObject({
      detail: 'CONST = 4',
      documentation: { value: 'pieces in a bar' },
    });
  });

  it('opens at a space only where the choice is narrow', async () => {
    expect((await complete(withUnit('START |'), ' ')).labels).toEqual(['Axis']);
    expect((await complete(withUnit('glCount = |'), ' ')).labels).toEqual([]);
    expect((await complete(withUnit('WAIT Axis:st_|'), '_')).labels).toContain('st_still');
  });

  it('offers the rule codes after qmove-ignore', async () => {
    expect((await complete(withUnit('NOP ; qmove-ignore out-o|'))).choose('out-of-range')).toBe(
      'NOP ; qmove-ignore out-of-range',
    );
  });

  it('cuts a long list to what matches, and has the client ask again', async () => {
    const names = Array.from({ length: 3000 }, (_, index) => `  name${index} L\n`).join('');
    const { labels, isIncomplete } = await complete({ 'M.CNF': `GLOBAL\n${names}END`, 'A.MOD': 'WAIT n2999|' });
    expect([labels, isIncomplete]).toEqual([['name2999'], true]);
  });

  it("knows a user's own device", async () => {
    const files = withOwnDevice({ name: 'flow' }, 'Oil:|');
    expect((await complete(files)).labels).toEqual(['flow']);
  });
});

describe('completion in declarations', () => {
  const device = (line: string) => withConfig('  Pump DAC 2.AN02', `  Pump DAC 2.AN02\n  ${line}`);

  it.each([
    ['Lift |', 'EANPOS OOPOS2 DAC MMIQ', 'L glCount'],
    ['Lift EANPOS |', '4', 'X 2.CNT02 EANPOS'],
    ['Lift EANPOS 4 |', '2.CNT02 X.X', '2.INP03 3.CNT01 X'],
    ['Lift EANPOS 4 X.X |', '1 8 X', '9 X.X'],
    ['Lift EANPOS 4 X.X X 2.|', '2.INP01 2.INP03', '2.OUT02'],
    ['|', 'GLOBAL END', 'WAIT BEGIN'],
  ])('%j', (line, offered, withheld) => expectOffers(device(line), offered, withheld));

  it('replaces a whole address, names its field and says whether it is free', async () => {
    const { choose, item, labels } = await complete(device('Valve DAC 2.A|'));
    expect(choose(labels[0])).toBe('Valve DAC 2.AN03');
    expect([item('2.AN03').detail, item('2.AN01').detail]).toEqual(['IOutA: free', 'IOutA: used by Axis']);
  });

  it('offers nothing past the last field', async () => {
    expect((await complete(device('Valve DAC 2.AN03 |'))).labels).toEqual([]);
  });

  it('offers types, counts and addresses for variables', async () => {
    expect((await complete(withConfig('glCount L', 'glCount |'))).labels).toEqual(['F', 'B', 'W', 'L', 'S', 'D']);
    expect((await complete(withConfig('CUTS * 2', '2*C|'))).choose('CUTS')).toBe('awSizes W 2*CUTS');
    await expectOffers(withConfig('2.OUT01', '|'), '2.OUT01', '2.INP03');
  });
});

describe('completion in tests', () => {
  it.each([
    ['|', 'RUN EXPECT ENDTEST ifStart START', 'IF JUMP TEST'],
    ['EXPECT |', 'TIME glCount FEED', 'RUN'],
    ['EXPECT FEED.|', 'secret Done', 'glCount'],
    ['Axis:|', 'plant taccdec', 'lag'],
    ['Axis:plant.|', 'lag jammed', 'taccdec'],
    ['WAIT ofLamp |', 'WITHIN AND', 'glCount'],
    ['FORCE |', 'ifStart', 'CUTS'],
    ['ENDTEST\n|\nTEST two', 'TEST', 'RUN'],
  ])('%j', (steps, offered, withheld) => expectOffers(withSteps(steps), offered, withheld));

  it("offers nothing in a test's name or in a time", async () => {
    expect((await complete(withSteps('ENDTEST\nTEST the |'))).labels).toEqual([]);
    expect((await complete(withSteps('WAIT ofLamp WITHIN |'))).labels).toEqual([]);
  });
});
