import type { TestCase } from '../../language/qtest/ast';
import { loadTestFile, type TestFile } from '../../language/qtest/test-file';
import { createMachine } from '../../simulator/create-machine';
import { EventLog } from '../../simulator/machine/event-log';
import type { Coverage } from '../../simulator/testing/coverage';
import { driveTest } from '../../simulator/testing/drive';
import { TestRun } from '../../simulator/testing/test-run';
import { type Files, FOLDER, workspaceOf } from './project';

/** A .qtest with that text, beside those files. */
export function testFileOf(text: string, files: Files, name = 't.qtest') {
  return loadTestFile(workspaceOf({ ...files, [name]: text }), `${FOLDER}/${name}`);
}

export function runTest({ target, syntax }: TestFile, test: TestCase, coverage?: Coverage) {
  const work = driveTest(new TestRun(createMachine(target!), syntax, test), new EventLog(), coverage);
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
