// Hovers on the language's own words.
import { t } from '../../../language/i18n';
import { BUILT_IN_FUNCTIONS } from '../../../language/qcl/functions';
import { BINARY_OPERATORS, isLibraryName, UNARY_OPERATORS } from '../../../language/qcl/syntax/keywords';
import { startsWithName } from '../../../language/qcl/syntax/statement-parser';
import type { Token } from '../../../language/qcl/syntax/tokens';
import { codeBlock, escapeMarkdown } from '../../markdown';
import type { QclSource } from '../../workspace/source';
import { boardMembersOf, boardNamesOf } from '../board-names';
import * as glossary from '../wording/glossary';
import { isJoiner, pathEndingAt, sectionAt } from '../line';
import { namesOf } from '../occurrences';
import { describeCommand } from '../wording/devices';

export function describeWord(source: QclSource, tokens: readonly Token[], at: number): string[] | undefined {
  const { key, text } = tokens[at];
  const isCall = tokens[at + 1]?.key === '(';
  const called = isCall ? BUILT_IN_FUNCTIONS.get(key) : undefined;
  if (called) return [codeBlock(`${called.name}(${called.parameters.join(', ')})`), escapeMarkdown(called.describe())];
  const onBoard = boardNamesOf(source).get(key);
  if (onBoard) return [codeBlock(key), escapeMarkdown(onBoard.meaning)];
  const entry = entryOf(source, tokens, at);
  if (entry) return [codeBlock(entry[0]), entry[1]()];
  const path = tokens[at].kind === 'word' ? pathEndingAt(tokens, at) : [];
  if (path.length > 1) return describeUncataloguedMember(source, path);
  const command = tokens.length === 1 ? describeLoneCommand(source, text) : undefined;
  if (command) return command;
  if (at > 0 || !isLibraryName(text) || startsWithName(tokens)) return undefined;
  return [
    codeBlock(text),
    t("A function of QEM's library. It may change any of its arguments. The simulator passes over it."),
  ];
}

function describeUncataloguedMember(source: QclSource, path: readonly Token[]): string[] | undefined {
  const { key } = path[path.length - 1];
  const setting = [...boardMembersOf(source, path.slice(0, -1))].find(([name]) => name.toUpperCase() === key);
  if (setting) return [codeBlock(`${path[0].key}:plant.${setting[0]}`), escapeMarkdown(setting[1].meaning)];
  const found = namesOf(source)?.reference(path.map((word) => word.text));
  if (found?.resolution.kind !== 'memory') return undefined;
  return [
    codeBlock(found.resolution.name),
    found.referents.length === 0
      ? t('A system variable of the controller. Any name is accepted, and the simulator treats it as plain memory.')
      : t(
          'The members of this device are not described. Any name is accepted, and the simulator treats it as plain memory.',
        ),
  ];
}

/** A command whose device is not typed yet, as the first device that has it describes it. */
function describeLoneCommand(source: QclSource, name: string): string[] | undefined {
  for (const symbol of namesOf(source)?.visibleSymbols() ?? []) {
    const type = symbol.kind === 'device' ? symbol.type : undefined;
    const command = type?.commands.get(name);
    if (type && command) return [codeBlock(`${command.name} ${symbol.name}`), ...describeCommand(type, command)];
  }
  return undefined;
}

function entryOf(source: QclSource, tokens: readonly Token[], at: number): glossary.Entry | undefined {
  const { key, line } = tokens[at];
  const isTest = source.kind === 'test';
  if (isJoiner(tokens[at - 1]) && tokens[at].kind === 'word') {
    const path = pathEndingAt(tokens, at).map(({ text }) => text);
    const resolution = namesOf(source)?.reference(path).resolution;
    if (resolution?.kind === 'timer' && resolution.remain) return glossary.TIMER_REMAIN;
    return key === 'PLANT' && isTest ? glossary.PLANT : undefined;
  }
  const leading: glossary.Glossary[] = isTest
    ? [glossary.TEST_FRAME, glossary.TEST_STEPS, glossary.STATEMENTS]
    : [
        glossary.SECTIONS,
        source.bound.syntax.role === 'config' ? glossary.END_OF_CONFIGURATION : glossary.STATEMENTS,
        ...(sectionAt(source.bound.syntax, line)?.kind === 'DATAGROUP' ? [glossary.DATA_GROUP_WORDS] : []),
      ];
  const lists = [
    ...(at === 0 && !startsWithName(tokens) ? leading : []),
    ...[glossary.BINARY_WORDS, glossary.UNARY_WORDS, glossary.PREDEFINED],
    ...(isTest ? [glossary.TEST_LIMIT, glossary.TEST_NAMES] : []),
  ];
  // `>=` and `!` are explained as GE and NOT.
  const word = BINARY_OPERATORS.get(key) ?? UNARY_OPERATORS.get(key) ?? key;
  return lists.find((list) => list.has(word))?.get(word);
}
