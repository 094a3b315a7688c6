import { describe, expect, test } from 'vitest';
import { checkBlockProgram } from '../../../language/blocks/check';
import type { Settings } from '../../../language/project/settings';
import { blockFindings, programOf, sourceOf } from '../../support/blocks';
import { applyEdits } from '../../support/edits';

function fixed(short: string, settings?: Settings): string {
  const program = programOf(short, settings);
  return applyEdits(program.lines, checkBlockProgram(program).find(({ fixes }) => fixes)!.fixes![0].edits);
}

describe('out-of-range', () => {
  // A line with a hole, the values just inside its range, and those just outside.
  test.each([
    ['U@=1', 'V0 V511 A1 A2 D1 D4', 'V512 A0 A3 D0 D5'],
    ['UV1=@', 'N1 N20 P2 F2 2147483647 -2147483648 HFFFFFFFF', 'N0 N21 P3 F3 4294967296 H100000000'],
    ['D0_I@>0', 'A4 F4', 'A5 F5 V512'],
    ['V@100', 'A1 A2', 'A0 A3'],
    ['VA1@', '0 10000 55536 32767 HC0007FFF H80002710 H40002710 H1F40', '10001 32766 70000 -1 -10001 H80002711 H10001'],
    ['VA1100AC@', '0 65535 H80002710', '65536 -1 H80002711'],
    ['VA1100P@', '8388607 -8388608', '8388608 -8388609'],
    ['LA1@', '8388607 -8388608', '8388608 -8388609'],
    ['LA15F@', '1', '-1'],
    ['UA1=@', '8388607', '8388608'],
    ['UD1=@', '-10000 10000 10001 32767', '-10001'],
    ['XA1@', '10000 32767', '10001'],
    ['D@', '0', '-1'],
    ['D0_I1.@', '0 1 64 101 164 201 264 300 305 401 402', '65 100 165 200 265 299 306 400 403'],
    ['D0_B1.@', '0 64', '65 -1'],
    ['J0.@_I1.50', '2', '0 204'],
    ['J3.@_I1.50', '+1', '-1 +203'],
  ])('%s', (line, inside, outside) => {
    const findings = (value: string) => blockFindings(`${line.replace('@', value)} ; END`);
    for (const value of inside.split(' ')) expect(findings(value), value).toEqual([]);
    for (const value of outside.split(' ')) expect(findings(value)).toEqual([`out-of-range ${value}`]);
  });

  test.each([
    ['END ; .203 END ; .204 END ; .000 END', ['.204', '.000']],
    ['V512=1 ; V510=1,2,3 ; V9-5=0 ; V500-512=0', ['V512', '3', '5', '512']],
    ['UV100=1234567890+1234567890_IV1>1234567 ; END', []],
    ['UV100=1234567890+1234567890_IV1>12345678 ; END', ['8']],
    ['V1=20000 ; VA1V1 ; END', ['V1']],
    ['V1=10000 ; .UV1=V1*2 ; VA1V1 ; END', ['V1']],
    ['V1=20000 ; V1=200 ; VA1V1 ; END', []],
    ['V1=20000 ; UV1=200 ; VA1V1 ; END', []],
    ['V1=V9+20000 ; VA1V1 ; END', []],
    ['V0-3=99 ; VA1V1ACV0PV2_W0.V3 ; END', ['V3']],
    ['V0=-1,H7FFF,9999999 ; VA1V1ACV0PV2 ; END', []],
    ['V355=-12000 ; UD1=V355 ; END', ['V355']],
    ['V5=300 ; J0.V5', ['V5']],
  ])('%s', (short, blamed) => expect(blockFindings(short)).toEqual(blamed.map((text) => `out-of-range ${text}`)));

  test('names the line that loads the variable', () => {
    const [{ message, related }] = checkBlockProgram(programOf('# speeds ; V1=20000 ; VA1V1 ; END'));
    expect(message).toBe('The speed 20000 is outside -10000 to 10000 (X1 pulses a second). Line 2 loads it into V1.');
    expect(related?.[0].span.line).toBe(1);
  });
});

describe('missing-block', () => {
  test.each([
    ['D1 ; .003 END', ['.001 D1']],
    ['J0.9', ['9']],
    ['J0.1_W0.50', ['.001 J0.1_W0.50']],
    ['D1 ; J0.1_I1.50', ['.002 J0.1_I1.50']],
    ['D1 ; END_I1.50', ['.002 END_I1.50']],
    ['J1.20 ; .020 J2', ['.001 J1.20']],
    ['J1.20 ; END ; .020 D1', ['.020 D1']],
    ['J1.20 ; END ; .020 J2_I1.50', ['.020 J2_I1.50']],
    ['J2', ['.001 J2']],
    ['J3.+5', ['+5']],
    ['V5=9 ; J0.V5', ['V5']],
    ['.002 END', ['.002']],
    ['J1.20 ; J1.30 ; .020 J1.30 ; J2 ; .030 J2', ['.002 J1.30']],
    ['D1 ; J0.1 ; D0 ; D0', []],
    ['END ; D0', []],
    ['END ; J0.99', []],
    ['J1.20 ; .020 END', []],
    ['J1.20 ; .020 J0.1', []],
    ['J1.20 ; END ; .020 J2 ; D0', []],
    ['J1.20 ; END ; .020 J1.30 ; J2 ; .030 J1.20_I1.5 ; J2', []],
    ['D1 ; J0.1_I1.0', []],
    ['D1 ; J0.1_IV1>5 ; J0.9_IV1<=5 ; .009 END', []],
    ['UV5=V5+1 ; J0.V5 ; .009 D0', []],
    ['.002 END ; .001 D1', []],
  ])('%s', (short, blamed) => expect(blockFindings(short)).toEqual(blamed.map((text) => `missing-block ${text}`)));
});

test.each([
  ['J0.3 ; D0 ; END ; D0', [2, 4]],
  ['J1.20 ; D0 ; .020 END', [2]],
  ['UV5=V5+1 ; J0.V5 ; .009 END', []],
  ['END ; .040 END ; .J0.40', []],
])('unreachable: %s', (short, lines) => {
  const found = checkBlockProgram(programOf(short)).map(({ code, severity, span }) => [code, severity, span.line + 1]);
  expect(found).toEqual(lines.map((line) => ['unreachable', 'hint', line]));
});

test.each([
  ['.001 J0.99 ; .001 END', ['duplicate-block .001']],
  ['J0.1_I1.50 ; END', ['self-jump J0.1']],
  ['J0.$ ; END', ['self-jump J0.$']],
  ['J1.1 ; END', ['self-jump J1.1']],
  ['J3.0 ; END', ['self-jump J3.0']],
  ['J0.1_WA1>5 ; END', ['self-jump J0.1']],
  ['J0.$_W0.50 ; J0.2_W1.V3 ; END', []],
  ['VA1H50AC10 ; END', ['greedy-hex H50AC10']],
  ['VA1H0050AC10 ; END', ['greedy-hex H0050AC10']],
  ['VA1H400AC100P5 ; END', ['greedy-hex H400AC100']],
  ['VA1H50ACV0PV2 ; END', ['greedy-hex H50ACV0']],
  ['LA1H100F900 ; LA15ACH10DC20 ; END', ['greedy-hex H100F900', 'greedy-hex H10DC20']],
  ['D0_IV1=H10B1.18 ; END', ['greedy-hex H10B1.18']],
  ['VA1H80000AC0 ; VA1H50P10 ; LA1H1F40 ; UV1=H50AC10 ; D0_IV1=H10_B1.18 ; END', []],
  ['UV1=V2/0 ; END', ['division-by-zero 0']],
  ['V1=5/H0', ['division-by-zero H0']],
  ['V2=0 ; UV1=5/V2 ; END', ['division-by-zero V2']],
  ['V2=0 ; UV1=5/V2_IV2!=0 ; END', []],
  ['V2=0 ; UV2=1 ; UV1=5/V2 ; UV1=5/V3 ; END', []],
  ['J0.+2 ; END', ['syntax +2']],
  ['UD1=-20000 # qmove-ignore out-of-range ; END', []],
])('%s', (short, findings) => expect(blockFindings(short)).toEqual(findings));

test.each([
  ['J0.1_I1.50 ; END', 'J0.1_W1.50 ; END'],
  ['VA1H50AC10 ; END', 'VA180AC10 ; END'],
])('the fix of %s', (short, mended) => expect(fixed(short)).toBe(sourceOf(mended)));

test('qmove.json sets the level of a rule', () => {
  const rules = { 'self-jump': 'error', unreachable: 'off' } as const;
  expect(checkBlockProgram(programOf('J0.1 ; END ; D0', { rules })).map(({ severity }) => severity)).toEqual(['error']);
});

describe('firmware-form', () => {
  const on = (firmware: 'classic' | 'current') => ({ board: { firmware } });
  const codes = (short: string, settings?: Settings) => blockFindings(short, settings).map((f) => f.split(' ')[0]);

  test.each([
    ['current', '-J0.+1', 'J3.+1'],
    ['current', '-J1.+1', 'J1.2'],
    ['current', 'J0.$_W0.50', 'J0.1_W0.50'],
    ['classic', 'J3.1', '-J0.+1'],
    ['classic', 'LA1500', undefined],
    ['classic', 'D5_R1.17', 'D5_D1.17'],
    ['classic', 'D5_d1.17', 'D5_D1.17'],
    ['current', 'D5_D1.17', 'D5_R1.17'],
    ['current', 'D5 _B1.17', 'D5_B1.17'],
    ['current', '.1 D5', 'D5'],
    ['current', '.001D5', 'D5'],
    ['current', '.001  D5', 'D5'],
    ['current', '.001\tD5', 'D5'],
    ['classic', 'UV1=P1', 'UV1=A1'],
    ['current', 'UV1=A2', 'UV1=P2'],
  ] as const)('%s alone mishandles %s', (firmware, line, mended) => {
    const short = `${line} ; END`;
    expect(codes(short)).toEqual([]);
    expect(codes(short, on(firmware === 'classic' ? 'current' : 'classic'))).toEqual([]);
    expect(codes(short, on(firmware))).toEqual(['firmware-form']);
    if (mended) expect(fixed(short, on(firmware))).toBe(sourceOf(`${mended} ; END`));
  });

  test.each([
    'D@',
    'VA15P@',
    'J0.@',
    'D0_I1.@',
    'D0_B1.@',
    'UD1AC@=5',
    'LA15AC@',
    'LA15DC@',
    'LA15F@',
    'XA1@',
    'XA15T@',
  ])('current reads hex as 0 in %s', (line) => {
    const [hex, decimal] = ['H2', '2'].map((value) => `${line.replace('@', value)} ; END`);
    expect(blockFindings(hex)).toEqual([]);
    expect(blockFindings(hex, on('current'))).toEqual(['firmware-form H2']);
    expect(fixed(hex, on('current'))).toBe(sourceOf(decimal));
  });

  test('hex is fine in a speed, a ramp word, an update and a comparison', () => {
    expect(blockFindings('VA1H800005DCACH10 ; UV1=H10_IV2=H10 ; V3=H10 ; END', on('current'))).toEqual([]);
  });

  test.each(['classic', 'current'] as const)('%s has no N9 and no axis 3', (firmware) => {
    const short = 'UV1=N8 ; UV1=N9 ; D0_IA3>0 ; END';
    expect(blockFindings(short, on(firmware))).toEqual(['firmware-form N9', 'firmware-form A3']);
  });
});
