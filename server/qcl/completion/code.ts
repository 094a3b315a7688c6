// What can stand at a place in a statement, or in a step of a test.
import { CompletionItemKind } from 'vscode-languageserver';
import { localized } from '../../../language/i18n';
import { problemOfSharing, problemOfWriting } from '../../../language/qcl/semantics/access';
import type { DataSymbol, DeviceSymbol, Unit } from '../../../language/qcl/semantics/model';
import type { NameSpace } from '../../../language/qcl/semantics/name-space';
import type { Expression } from '../../../language/qcl/syntax/ast';
import {
  BARE_STATEMENTS,
  BINARY_OPERATORS,
  TASK_COMMANDS,
  UNARY_OPERATORS,
} from '../../../language/qcl/syntax/keywords';
import { startsWithName } from '../../../language/qcl/syntax/statement-parser';
import type { Token } from '../../../language/qcl/syntax/tokens';
import { withoutParentheses } from '../../../language/qcl/syntax/walk';
import type { QclSource } from '../../workspace/source';
import { boardMembersOf, boardNamesOf } from '../board-names';
import * as glossary from '../wording/glossary';
import { isJoiner, pathEndingAt } from '../line';
import { namesOf } from '../occurrences';
import * as offer from './offers';
import { NOTHING, type Offer, type Offers } from './offers';

const TAKES_VALUE = /^(IF|ELSEIF|WHILE|WAIT|SWITCH|CASE|EXPECT|ALWAYS)$/;
const TAKES_PLACE = /^(SETOUT|RESOUT|FORCE|RELEASE)$/;

export class CodeCompletion {
  private readonly names: NameSpace | undefined;

  /** `before` is the tokens ahead of the word that is being typed, and `typed` is as much of it as there is. */
  constructor(
    private readonly source: QclSource,
    private readonly before: readonly Token[],
    private readonly typed: string,
  ) {
    this.names = namesOf(source);
  }

  complete(): Offers {
    const { before } = this;
    const last = before.at(-1);
    if (!last) return { offers: this.statementStart() };
    if (isJoiner(last)) return { offers: this.members(), narrow: true };
    const isCase = before[0].key === 'CASE' && (before.length === 1 || last.key === ',');
    const cases = isCase ? this.valuesOf(this.switchedOn(last.line)) : undefined;
    if (cases) return cases;
    if (before.length === 1 && last.kind === 'word') return this.afterFirstWord(last);
    if (!startsWithName(before) && /^(JUMP|CALL|SUB|RUN)$/.test(before[0].key)) return NOTHING;
    if (this.source.kind === 'test' && before.some(({ key }) => key === 'WITHIN')) return NOTHING;
    const isOperator = !isJoiner(before.at(-2)) && (BINARY_OPERATORS.has(last.key) || UNARY_OPERATORS.has(last.key));
    const endsOperand = last.kind === 'symbol' ? last.key === ')' || last.key === ']' : !isOperator;
    return endsOperand ? { offers: this.operators() } : (this.enumerated() ?? { offers: this.values() });
  }

  private statementStart(): Offer[] {
    const keywords = this.source.kind === 'test' ? glossary.TEST_STEPS : glossary.STATEMENTS;
    return [...this.places(), ...offer.commandOffers(this.devices()), ...offer.keywordOffers(keywords)];
  }

  private afterFirstWord({ key, text }: Token): Offers {
    const { source } = this;
    if (TAKES_VALUE.test(key)) return { offers: this.values() };
    if (TAKES_PLACE.test(key)) {
      const outputs = this.symbols().filter((symbol) => symbol.kind === 'variable' && symbol.section === 'OUTPUT');
      return key.endsWith('OUT') ? { offers: outputs.map(offer.symbolOffer), narrow: true } : { offers: this.places() };
    }
    if (source.kind === 'unit' && (key === 'JUMP' || key === 'CALL')) {
      const places = source.bound.scope[key === 'JUMP' ? 'labels' : 'subs'];
      return { offers: [...places.values()].map(offer.symbolOffer), narrow: true };
    }
    const isForTasks = TASK_COMMANDS.some((command) => command === key);
    const isCommand =
      !BARE_STATEMENTS.has(key) && !this.names?.symbol(text) && !/^(SUB|FOR|RUN|SUSPEND|RESTART)$/.test(key);
    const having = this.devices().filter(({ type }) => type?.commands.get(text));
    // A device that is not described may take any command, and is offered only for one that no other has.
    const devices = having.length === 0 && isCommand ? this.devices().filter(({ type }) => !type?.described) : having;
    const units = isForTasks ? this.tasks().map(offer.unitOffer) : [];
    return { offers: [...devices.map(offer.symbolOffer), ...units], narrow: having.length > 0 };
  }

  private members(): Offer[] {
    const { before, source } = this;
    const path = pathEndingAt(before, before.length - 2);
    if (before.at(-2)?.kind !== 'word') return [];
    const onBoard = [...boardMembersOf(source, path)];
    if (onBoard.length > 0)
      return onBoard.map(([label, { meaning }]) => ({ label, kind: CompletionItemKind.Property, detail: meaning }));
    const isPlant = source.kind === 'test' && path.length > 1 && path.at(-1)?.key === 'PLANT';
    const words = (isPlant ? path.slice(0, -1) : path).map(({ text }) => text);
    const owner = this.names?.reference(words).referents[words.length - 1];
    if (isPlant) return owner?.kind === 'device' ? offer.plantOffers(owner) : [];
    const isTarget = path[0] === before[0];
    const isDotted = before.at(-1)?.key === '.';
    const unit = path.length === 1 ? this.tasks().find(({ name }) => name.toUpperCase() === path[0].key) : undefined;
    const shared = unit && (isDotted || !owner) ? this.sharedBy(unit, isTarget).map(offer.symbolOffer) : [];
    if (owner?.kind === 'timer')
      return [offer.entryOffer('remain', glossary.TIMER_REMAIN, CompletionItemKind.Property)];
    if (owner?.kind !== 'device' || !owner.type) return shared;
    const members = owner.type.members.all.toSorted((a, b) =>
      isTarget ? Number(a.access === 'read') - Number(b.access === 'read') : 0,
    );
    const hasPlant = source.kind === 'test' && owner.type.plant.all.length > 0;
    return [
      ...members.map(offer.memberOffer),
      ...(hasPlant ? [offer.entryOffer('plant', glossary.PLANT, CompletionItemKind.Module)] : []),
      ...(isTarget && isDotted && path.length === 1 ? offer.commandOffers([owner]) : []),
      ...shared,
    ];
  }

  /** After `Axis:ramptype =` or `EQ`. A name may stand there too, and is offered once a letter is typed. */
  private enumerated(): Offers | undefined {
    const { before } = this;
    const sign = before[before.length - 1].key;
    if (!/^(=|EQ|NEQ)$/.test(BINARY_OPERATORS.get(sign) ?? sign)) return undefined;
    return this.valuesOf(before.at(-2)?.kind === 'word' ? pathEndingAt(before, before.length - 2) : []);
  }

  /** The words of the reference that the SWITCH around this line tests. */
  private switchedOn(line: number): readonly Token[] {
    const open: Expression[] = [];
    for (const statement of this.source.kind === 'unit' ? this.source.bound.syntax.statements : []) {
      if (statement.line >= line) break;
      if (statement.kind === 'switch') open.push(withoutParentheses(statement.value));
      else if (statement.kind === 'endswitch') open.pop();
    }
    const subject = open.at(-1);
    return subject?.kind === 'reference' ? subject.path : [];
  }

  private valuesOf(path: readonly Token[]): Offers | undefined {
    if (!/^\d*$/.test(this.typed)) return undefined;
    const resolution = path.length > 1 ? this.names?.reference(path.map(({ text }) => text)).resolution : undefined;
    const values = resolution?.kind === 'member' ? resolution.member.values : undefined;
    const offers = values?.map(({ value, label }) => offer.valueOffer(value, localized(label)));
    return offers && { offers, narrow: true, provisional: true };
  }

  private values(): Offer[] {
    if (/^\d/.test(this.typed)) return [];
    const isTest = this.source.kind === 'test';
    return [
      ...this.symbols().map(offer.symbolOffer),
      ...this.sharingUnits(false),
      ...this.boardNames(),
      ...offer.keywordOffers(glossary.UNARY_WORDS, glossary.PREDEFINED, ...(isTest ? [glossary.TEST_NAMES] : [])),
      ...offer.functionOffers(),
    ];
  }

  private operators(): Offer[] {
    const [first] = this.before;
    const isExpression = TAKES_VALUE.test(first.key) || this.before.some(({ key }) => /^[=([]$/.test(key));
    const waits = this.source.kind === 'test' && first.key === 'WAIT';
    return isExpression ? offer.keywordOffers(glossary.BINARY_WORDS, ...(waits ? [glossary.TEST_LIMIT] : [])) : [];
  }

  /** What an assignment can start with. */
  private places(): Offer[] {
    const isWritable = (symbol: DataSymbol): boolean =>
      symbol.kind === 'variable'
        ? !problemOfWriting({ kind: 'variable', symbol }, symbol.name, this.source.kind === 'test')
        : symbol.kind !== 'constant';
    return [
      ...this.symbols().filter(isWritable).map(offer.symbolOffer),
      ...this.sharingUnits(true),
      ...this.boardNames(),
    ];
  }

  private boardNames(): Offer[] {
    const kind = CompletionItemKind.Variable;
    return [...boardNamesOf(this.source)].map(([label, { meaning }]) => ({ label, kind, detail: meaning }));
  }

  /** A unit's own come first. */
  private symbols(): DataSymbol[] {
    const all = this.names?.visibleSymbols().filter(({ kind }) => kind !== 'datagroup') ?? [];
    return [...all.filter(({ unit }) => unit !== undefined), ...all.filter(({ unit }) => unit === undefined)];
  }

  private devices(): DeviceSymbol[] {
    return this.symbols().filter((symbol) => symbol.kind === 'device');
  }

  private tasks(): readonly Unit[] {
    return this.source.project?.tasks ?? [];
  }

  private sharingUnits(writes: boolean): Offer[] {
    const others = this.tasks().filter((unit) => unit !== this.source.bound);
    return others.filter((unit) => this.sharedBy(unit, writes).length > 0).map(offer.unitOffer);
  }

  /** A test sees all that a unit declares. */
  private sharedBy(unit: Unit, writes: boolean): DataSymbol[] {
    const { source } = this;
    return [...unit.scope.symbols.values()].filter((symbol) => {
      if (symbol.kind !== 'variable' && symbol.kind !== 'timer') return symbol.kind === 'constant' && !writes;
      const resolution =
        symbol.kind === 'timer' ? { kind: symbol.kind, symbol, remain: false } : { kind: symbol.kind, symbol };
      return source.kind === 'test' || !problemOfSharing(resolution, source.bound.name, writes);
    });
  }
}
