import { describe, expect, test } from 'vitest';
import { boardOf } from '../../support/blocks';

describe('loading', () => {
  test.each([
    ['V5=12 ; V6=H7FFF ; V7=HFFFFFFFE', 'V5 V6 V7', [12, 32767, -2]],
    ['V1=7+2,7-2,7*2,7/2,7&2,7|8', 'V1 V2 V3 V4 V5 V6', [9, 5, 14, 3, 2, 15]],
    ['V80=H10 ; V80=V80|H80', 'V80', [0x90]],
    ['V9=4 ; V5=1,2,V9', 'V5 V6 V7 V8', [1, 2, 4, 0]],
    ['V5-9=3', 'V4 V5 V9 V10', [0, 3, 3, 0]],
    ['V1=2147483647+1', 'V1', [-(2 ** 31)]],
    ['.UV1=1500|H80000000', 'V1', [1500 - 2 ** 31]],
    ['.UD2=300_B1.17 ; .UA1=40 ; .UV1=1_I1.17 ; .UV2=1_I0.17', 'D2 IO17 A1 V1 V2', [300, 1, 40, 1, 0]],
    ['V5=1 ; .H ; .R ; VR ; VD ; VH ; V5 ; V5-9 ; OV5=2 ; VF ; .F ; .G', 'V5 BLOCK', [1, 1]],
  ])('%s', (short, names, values) => expect(boardOf(short).read(names)).toEqual(values));
});

describe('what runs within the first ms', () => {
  test.each([
    ['.002 UV1=V1*3 ; END ; .001 UV1=2', 'V1', [6]],
    ['.001 UV1=1 ; .001 UV2=1 ; END', 'V1 V2', [0, 1]],
    ['UV1=12+10 ; UV2=12-10 ; UV3=12*10 ; UV4=-12/10 ; END', 'V1 V2 V3 V4', [22, 2, 120, -1]],
    ['UV1=12&10 ; UV2=12|10 ; UV3=12^10 ; UV4=65536*65536 ; END', 'V1 V2 V3 V4', [8, 14, 6, 0]],
    ['UD2=-700 ; UV1=D2 ; UD2=@500 ; D9', 'V1 D2', [-700, -200]],
    ['UD2=-20000 ; UD4=10000 ; UD4=10001 ; D9', 'D2 D4', [-10000, 10000]],
    ['UA1=5 ; UA2=7 ; UV1=P ; UV2=P2 ; UV3=A2 ; D9', 'V1 V2 V3 A1:plant.position', [5, 7, 7, 0]],
    ['UC ; UC=5 ; UV1=1 ; END', 'V1 V316', [1, 0]],
    ...['J0.3', '-J0.+2', 'J3.+2', 'J3.2', 'V5=3 ; J0.V5', 'V5=2 ; -J0.+V5'].map(
      (jump) => [`${jump} ; UV1=1 ; UV2=1 ; END`, 'V1 V2', [0, 1]] as const,
    ),
    ...['-J0.-1', 'J3.-1', 'J3.-V5'].map((jump) => [`V5=1 ; UV1=V1+1 ; ${jump}_IV1<4 ; END`, 'V1', [4]] as const),
    ...['J0.1', 'J0.$', '-J0.$', 'J1.1', 'J0.1_I0.50', 'J0.1_WV1=0', 'J0.$_W0.0', 'J2'].map(
      (jump) => [`${jump} ; UV1=V1+1 ; END`, 'V1', [1]] as const,
    ),
    ['J1.20 ; UV1=V1*2 ; END ; .020 -J1.+10 ; UV1=V1+1 ; J2.0 ; .030 UV1=5 ; J2', 'V1', [12]],
    ['J0.10_IV1=1 ; J1.20 ; UV2=1 ; END ; .010 J2 ; UV3=1 ; END ; .020 UV1=1 ; J0.1', 'V2 V3', [0, 1]],
    ['UV1=1_I1.50 ; UV2=1_I0.50 ; UV3=1_W1.50 ; UV4=1_W0.50 ; END', 'V1 V2 V3 V4', [0, 1, 0, 1]],
    ['V9=50 ; UV1=1_I1.0 ; UV2=1_I1.V8 ; UV3=1_I1.V9 ; END', 'V1 V2 V3', [1, 1, 0]],
    ['D0_B1.17 ; UV1=1_I1.17 ; D0_B1.99 ; UV2=1_I1.99 ; END', 'V1 V2', [1, 0]],
    ['UD2=5 ; UA2=9 ; UV1=1_ID2=5 ; UV2=1_IA2=9 ; UV3=1_IF1>0 ; UV4=1_IA4=0 ; END', 'V1 V2 V3 V4', [1, 1, 0, 1]],
    ['D0_I1.50B1.17 ; D0_I1.50E1.18 ; D0_I1.50D0.19 ; D9', 'IO17 IO18 IO19', [0, 0, 0]],
    ['V9=18 ; D0_B1.0 ; D0_B1.V8 ; D0_B1.V9 ; D9', 'IO18 IO1 V316', [1, 0, 0]],
    ['UD1=10001_B1.17 ; UD1=10001_E1.18 ; UD1=10001_D1.19 ; D9', 'IO17 IO18 IO19', [1, 0, 1]],
    ['VA132767_B1.17 ; VA1HC0007FFF_E1.18 ; VA132767_R1.19 ; D9', 'IO17 IO18 IO19 D1', [1, 0, 1, 0]],
  ] as const)('%s', (short, names, values) => expect(boardOf(short).run(1).read(names)).toEqual(values));

  test.each([
    ['>', [0, 0, 1]],
    ['>=', [0, 1, 1]],
    ['<', [1, 0, 0]],
    ['<=', [1, 1, 0]],
    ['=', [0, 1, 0]],
    ['!=', [1, 0, 1]],
  ])('the comparison %s', (sign, values) => {
    const short = `V7=-5,5,6 ; UV1=1_IV7${sign}5 ; UV2=1_IV8${sign}V8 ; UV3=1_WV9${sign}5 ; END`;
    expect(boardOf(short).run(1).read('V1 V2 V3')).toEqual(values);
  });

  test('analog inputs', () => {
    const board = boardOf('UV1=N1+1 ; UV2=1_IN20>100 ; END').set('N1 = 2500', 'N20 = 101');
    expect(board.run(1).read('V1 V2')).toEqual([2501, 1]);
  });
});

describe('time', () => {
  test.each(['D100', 'V5=100 ; DV5', 'DH64', 'D100_WV1=0'])('%s waits 100 ms', (dwell) => {
    const board = boardOf(`${dwell} ; END`).run(50).set('V1 = 1');
    expect(board.run(49).get('BLOCK')).toBe(1);
    expect(board.run(2).get('BLOCK')).toBe(2);
  });

  test('a block that does not wait takes 20 µs, so a bare loop lets time pass', () => {
    expect(boardOf('UV1=V1+1 ; D ; D0 ; J0.1').run(80).read('V1 TIME')).toEqual([80_000 / (4 * 20), 80]);
  });

  test('short blocks between dwells add up', () => {
    expect(boardOf('UV1=V1+1 ; D1 ; J0.1').run(1040).get('V1')).toBe(1000);
  });

  test('WHILE on an input makes a jump to itself wait', () => {
    const board = boardOf('J0.$_W0.50E1.17 ; D9').run(500);
    expect(board.read('BLOCK IO17')).toEqual([1, 0]);
    expect(board.set('IO50 = 1').run(1).read('BLOCK IO17')).toEqual([2, 1]);
  });

  test.each(['D500', 'VA1100', 'LA19000F100', 'V80=1 ; XA1100'])('WHILE ends %s normally, and IF does not', (body) => {
    const after = (letter: string) => boardOf(`${body}_${letter}0.50E1.17 ; D900`).run(50).set('IO50 = 1').run(1);
    expect(after('W').read('BLOCK IO17')).toEqual([2, 1]);
    expect(after('I').read('BLOCK IO17')).toEqual([1, 0]);
  });

  test('WHILE does not repeat a block', () => {
    expect(boardOf('UV1=V1+1_W0.50 ; D5_W0.50 ; END').run(20).read('V1 BLOCK')).toEqual([1, 3]);
  });

  test.each([
    ['B1', 0, [1, 1]],
    ['B0', 1, [0, 0]],
    ['E1', 0, [0, 1]],
    ['E0', 1, [1, 0]],
    ['D1', 0, [1, 0]],
    ['d1', 0, [1, 0]],
    ['R0', 0, [0, 1]],
  ])('the output %s, from %i, during and after', (output, before, values) => {
    const board = boardOf(`D10_${output}.17 ; D99`).set(`IO17 = ${before}`);
    expect([board.run(5).get('IO17'), board.run(10).get('IO17')]).toEqual(values);
  });

  test.each([
    ['V393=1000 ; UD2AC5=V3', 100],
    ['V393=1000 ; V4=10 ; UD2ACV4=V3', 50],
    ['V393=1 ; UD2AC1=V3', 50],
  ])('the DAC ramp %s takes %i ms', (short, ms) => {
    const board = boardOf(`V3=-500 ; ${short} ; D999`);
    expect(board.run(ms / 2).read('BLOCK D2')).toEqual([1, -250]);
    expect(board.run(ms / 2 + 1).read('BLOCK D2')).toEqual([2, -500]);
  });

  test('a DAC ramp of 0 is a step', () => expect(boardOf('UD2AC0=500 ; D9').run(1).get('D2')).toBe(500));
});

describe('stopping', () => {
  test('END clears the bits that the program wrote, and retracts both valves', () => {
    const board = boardOf('V355=-6000 ; D0_B1.17 ; END ; UV1=1').set('IO18 = 1').run(5);
    expect(board.read('IO17 IO18 D1 D2 D3 V1 TIME')).toEqual([0, 1, -6000, 0, -6000, 0, 5]);
    expect(board.machine.tasks()[0].state).toBe('finished');
    expect(board.events).toEqual([]);
  });

  test.each([
    ['D0 ; .004 END', 103, /empty/],
    ['UV1=V1+1 ; J1.2', 101, /19 calls/],
    ['UV1=5/V2', 104, /division by zero/],
    ['UV512=1', 104, /does not have/],
    ['VA3100', 104, /does not have/],
    ['U?', 104, /syntax error/],
    ['D0_ID5>0', 107, /condition/],
  ])('%s is fatal code %i', (short, code, message) => {
    const board = boardOf(`V355=-100 ; D0_B1.17 ; ${short}`).run(5);
    expect(board.read('V316 IO17 D1')).toEqual([code, 0, -100]);
    expect(board.machine.fault).toMatchObject({ code: 'block-fatal', message: expect.stringMatching(message) });
    expect(board.events).toHaveLength(1);
  });

  test('the stack holds 19 returns', () => {
    expect(boardOf('D0 ; UV1=V1+1 ; J1.2').run(5).get('V1')).toBe(20);
  });

  test.each(['J0.204', 'J0.0', 'J3.-9'])('%s is warning 8, and restarts with outputs cleared', (jump) => {
    const board = boardOf(`D99_IV315>0 ; D0_B1.17 ; ${jump}_E1.18`).run(5);
    expect(board.read('V315 BLOCK IO17 IO18')).toEqual([8, 1, 0, 0]);
    expect(board.events).toMatchObject([{ code: 'block-warning', source: { line: 2 } }]);
  });
});
