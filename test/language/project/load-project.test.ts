import { describe, expect, it } from 'vitest';
import { checkTarget } from '../../../language/check';
import { type Files, findingsOf, projectOf, targetOf } from '../../support/project';

const CONFIG = 'GLOBAL\n n L\n';
const TASK = 'n = n + 1\nWAIT n\n';
const taskNames = (files: Files) => projectOf({ 'M.CNF': CONFIG, ...files }).tasks.map(({ name }) => name);

describe('a project', () => {
  it('takes its tasks in natural order, whatever the letter case', () =>
    expect(taskNames({ 'TASK_10.MOD': TASK, 'task_2.mod': TASK, 'Alarm.Mod': '' })).toEqual([
      'Alarm',
      'task_2',
      'TASK_10',
    ]));

  it('takes the tasks that qmove.json lists, spelt as on Windows', () => {
    const json = '\ufeff{ "tasks": ["b.mod", "Units\\\\A"], // order matters\r\n}';
    expect(taskNames({ 'qmove.json': json, 'units/A.MOD': TASK, 'B.MOD': TASK, 'C.MOD': TASK })).toEqual(['B', 'A']);
  });

  it("leaves other tools' files out", () =>
    expect(
      taskNames({
        'go.mod': 'module example.com/m\n\ngo 1.22\n',
        'solver.mod': 'var x >= 0;\n# a model\nminimize cost: x;\n',
        'my.cnf': '[mysqld]\nport = 3306\n',
        'song.mod': 'M.K.\0\0\x01',
        '._T.MOD': TASK,
        'T.MOD': TASK,
      }),
    ).toEqual(['T']));

  it('keeps a unit written with the habits of another language', () =>
    expect(
      taskNames({ 'A.MOD': 'n = 1\n// a note\nn = 2', 'B.MOD': 'n = 1;\nWAIT n;', 'C.MOD': 'n +\nn -\n' }),
    ).toEqual(['A', 'B', 'C']));

  it.each([
    ['AMPL', 'set FOOD;\nparam cost {FOOD} > 0;\nvar Buy {FOOD} >= 0;'],
    ['Dynare', 'var y c k;\nvarexo e;\nbeta = 0.99;\nmodel;\ny = c + k;\nend;'],
    ['NONMEM', '$PROBLEM PK\n$PK\nCL = THETA(1)\nIF (X.EQ.1) THEN\nY = 1\nENDIF'],
    ['SPICE', '* diode\n.MODEL D1 D (IS=1e-14)\nR1 1 2 1k\n.ENDS'],
    ['RAPID', 'MODULE Main\n  PROC main()\n    MoveJ p1,v100,z10,tool0;\n  ENDPROC\nENDMODULE'],
    ['game', 'version="1.0"\nname="My mod"'],
    ['kernel build', 'drivers/net/a.o\ndrivers/net/b.o'],
  ])('does not take a lone %s file for a unit', (_, text) =>
    expect(() => targetOf({ 'x.mod': text }, 'x.mod')).toThrow(/neither a QCL unit/),
  );

  it('needs qmove.json where there are several configurations', () => {
    const files = { 'A.CNF': CONFIG, 'B.CNF': 'GLOBAL\n other L', 'T.MOD': TASK };
    expect(checkTarget(targetOf(files))[0].message).toMatch(
      /several configurations: A\.CNF, B\.CNF\. Add a qmove\.json/,
    );
    expect(findingsOf({ ...files, 'qmove.json': '{"config": "A.CNF"}' })).toEqual([]);
  });

  it('shares its qmove.json with a block program, each taking its own plants', () => {
    const files = {
      'qmove.json': '{ "plant": { "Axis": { "lag": 12 }, "A1": { "lag": 3 } } }',
      'M.CNF': 'INTDEVICE\n Axis EANPOS 4 2.CNT01 X X.X 2.AN01',
      'shot/press.blk': '.001 END',
    };
    expect(projectOf(files).problems).toEqual([]);
    expect(targetOf(files, 'shot/press.blk').settings.plant).toEqual({ A1: { lag: 3 } });
  });

  it('reports the second of two units with one name, and keeps the first', () => {
    const json = '{ "tasks": ["T.MOD", "old/t.mod"] }';
    const { tasks, problems } = projectOf({ 'M.CNF': CONFIG, 'qmove.json': json, 'T.MOD': TASK, 'old/t.mod': TASK });
    expect(tasks.map(({ file }) => file)).toEqual(['/project/T.MOD']);
    expect(problems).toMatchObject([
      { code: 'bad-project', file: '/project/old/t.mod', message: expect.stringContaining('two units named t') },
    ]);
  });

  it("points at a plant's setting that is below its minimum", () => {
    const json = '{ "plant": { "Axis": { "backlash": 0, "lag": -1 } } }';
    const { problems } = projectOf({ 'M.CNF': 'INTDEVICE\n Axis EANPOS 4 2.CNT01 X X.X 2.AN01', 'qmove.json': json });
    expect(problems).toMatchObject([
      { code: 'bad-project', span: { start: json.indexOf('-1') }, message: 'lag cannot be below 0.' },
    ]);
  });

  it('gives a unit with no configuration one notice', () =>
    expect(findingsOf({ 'T.MOD': 'START Axis\nn = Axis:posit + other[2]' }, 'T.MOD')).toEqual(['T.MOD:1 no-project']));

  it.each([
    ['{ "task": [] }', /"task" is not a known key here\. Did you mean "tasks"\?/, 2],
    ['{ "tasks": ["X.MOD"] }', /There is no file X\.MOD/, 12],
    ['{ "tasks": "T.MOD" }', /^tasks: /, 11],
    ['{ "rules": { "unused": "loud" } }', /^rules\.unused: /, 23],
    ['{ "plant": { "Nobody": {} } }', /no device Nobody/, 13],
    ['{ "formatVersion": 2 }', /^formatVersion: /, 19],
    ['{ "config": "M.CNF" "x": 1 }', /not valid JSON: a ',' is missing/, 20],
  ])('points at the fault in %s', (json, message, start) => {
    const { problems } = projectOf({ 'M.CNF': CONFIG, 'T.MOD': TASK, 'qmove.json': json });
    expect(problems).toMatchObject([{ code: 'bad-project', span: { start }, message: expect.stringMatching(message) }]);
  });

  it.each([
    ['plant.qm6', 'binary', /Export its units from Qview as text/],
    ['notes.txt', 'Buy milk.', /neither a QCL unit nor a block program/],
    ['A.MOD', '\0\x01\x02', /not a text file/],
  ])('says why %s is no target', (name, text, message) =>
    expect(() => targetOf({ [name]: text }, name)).toThrow(message),
  );
});
