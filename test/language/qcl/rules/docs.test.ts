import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkTarget } from '../../../../language/check';
import { DEFAULT_LEVELS, RULE_CODES } from '../../../../language/diagnostics/codes';
import { type Files, targetOf } from '../../../support/project';

const PAGE = readFileSync('docs/rules.md', 'utf8').replaceAll('\r', '');
const sections = new Map(PAGE.split(/^#+ /m).map((section) => [section.slice(0, section.indexOf('\n')), section]));

/** Text before the first comment that names a file belongs to a task. */
function filesIn(example: string): Files {
  const [task, ...named] = example.split(/^(?:;|\/\/) (\S+\.(?:MOD|CNF|json))\n/m);
  const files: Files = task ? { 'TASK.MOD': task } : {};
  for (let place = 0; place < named.length; place += 2) files[named[place]] = named[place + 1];
  return files;
}

const SHARED = filesIn(/```qcl\n([^`]*)```/.exec(sections.get('The examples')!)![1]);

function codesIn(language: string, example: string) {
  const own = filesIn(example);
  const target =
    language === 'qmove-blocks'
      ? targetOf({ 'shot.blk': example, 'qmove.json': '{ "board": { "firmware": "current" } }' }, 'shot.blk')
      : targetOf(
          { ...SHARED, ...own },
          Object.keys(own).find((name) => name.endsWith('.MOD')),
        );
  // No example uses all of the shared configuration.
  return checkTarget(target).flatMap(({ code, file }) => (code === 'unused' && file.endsWith('.CNF') ? [] : [code]));
}

describe.each(RULE_CODES)('the section on %s', (code) => {
  const examples = (label: string) => [
    ...(sections.get(code) ?? '').matchAll(new RegExp(`^${label}.*:\n\n\`\`\`(.*)\n([^\`]*)\`\`\``, 'gm')),
  ];

  it('is listed at its level', () => {
    expect(PAGE).toMatch(new RegExp(`^\\| ${DEFAULT_LEVELS[code]} .*\\[${code}\\]\\(#${code}\\)`, 'm'));
  });

  it('has wrong examples that draw it, and besides it hints at most', () => {
    expect(examples('Wrong')).not.toEqual([]);
    for (const [, language, text] of examples('Wrong')) {
      const codes = codesIn(language, text).filter((found) => found === code || DEFAULT_LEVELS[found] !== 'hint');
      expect([...new Set(codes)]).toEqual([code]);
    }
  });

  it('has a right example for each, which draws nothing', () => {
    expect(examples('Right')).toHaveLength(examples('Wrong').length);
    for (const [, language, text] of examples('Right')) expect(codesIn(language, text)).toEqual([]);
  });
});
