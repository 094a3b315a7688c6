import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { absolutePath, disk } from '../../language/host/disk';
import { Workspace } from '../../language/project/workspace';
import { loadTestFile } from '../../language/qtest/test-file';
import { runTest } from '../support/test-file';

const workspace = new Workspace(disk);
const names = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' });

describe.each(names.filter((name) => name.endsWith('.qtest')).sort())('%s', (name) => {
  const file = loadTestFile(workspace, absolutePath(`${import.meta.dirname}/${name}`));

  test('has tests, and nothing wrong with them', () => {
    expect(file.diagnostics.map(({ span, message }) => `${span.line + 1}: ${message}`)).toEqual([]);
    expect(file.syntax.tests.length).toBeGreaterThan(0);
  });

  for (const each of file.syntax.tests) {
    test(each.name, () => {
      const { failure } = runTest(file, each);
      const values = failure?.values.map(({ name, value }) => `${name} = ${value}`).join(', ');
      expect(failure && `${name}:${failure.source.line + 1}: ${failure.message} ${values}`).toBeUndefined();
    });
  }
});
