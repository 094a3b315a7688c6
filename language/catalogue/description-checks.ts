// What a description's parts must agree on, beyond the form of each.
import { t } from '../i18n';
import { isWhole, TYPE_RANGES } from '../qcl/values';
import { nearestSpelling, withSuggestion } from '../text/spelling';
import type { Condition, DeviceDescription, Member } from './description';

type Path = (string | number)[];

interface Mistake {
  readonly path: Path;
  readonly message: string;
}

export function findMistakes(description: DeviceDescription): Mistake[] {
  const { members = [], commands = [], fields = [], constraints = [], plant = [] } = description;
  const mistakes: Mistake[] = [];
  const byName = new Map(members.map((member) => [member.name, member]));

  function checkUnique(key: string, entries: readonly Pick<Member, 'name' | 'aliases'>[]): void {
    const seen = new Set<string>();
    entries.forEach(({ name, aliases = [] }, index) => {
      for (const spelling of [name, ...aliases]) {
        if (seen.has(spelling.toLowerCase())) {
          mistakes.push({ path: [key, index, 'name'], message: t('The description has {0} twice.', spelling) });
        }
        seen.add(spelling.toLowerCase());
      }
    });
  }

  function checkReference(path: Path, name: string | number | undefined): void {
    if (typeof name !== 'string' || byName.has(name)) return;
    const known = [...byName.keys()];
    const nearest = known.find((other) => other.toLowerCase() === name.toLowerCase()) ?? nearestSpelling(name, known);
    mistakes.push({ path, message: withSuggestion(t('The description has no member {0}.', name), nearest) });
  }

  function checkTest(path: Path, test: Condition): void {
    checkReference([...path, 'member'], test.member);
    checkReference([...path, 'value'], test.value);
    if (test.unless) checkTest([...path, 'unless'], test.unless);
  }

  function checkTests(path: Path, tests: readonly Condition[] = []): void {
    tests.forEach((test, index) => checkTest([...path, index], test));
  }

  function checkFits(path: Path, member: Member | undefined, value: number | undefined): void {
    if (!member || value === undefined) return;
    const { min, max } = TYPE_RANGES[member.type];
    if (value >= min && value <= max && (Number.isInteger(value) || !isWhole(member.type))) return;
    mistakes.push({ path, message: t('{0} has type {1}, which cannot hold {2}.', member.name, member.type, value) });
  }

  function checkEffects(path: Path, effects: Readonly<Record<string, number>> = {}): void {
    for (const [name, value] of Object.entries(effects)) {
      checkReference([...path, name], name);
      checkFits([...path, name], byName.get(name), value);
    }
  }

  function checkOrder(path: Path, { min, max }: Pick<Member, 'min' | 'max'>): void {
    if (typeof min !== 'number' || typeof max !== 'number' || min <= max) return;
    mistakes.push({ path: [...path, 'min'], message: t('min is {0}, which is above max, {1}.', min, max) });
  }

  checkUnique('members', members);
  checkUnique('commands', commands);
  checkUnique('plant', plant);
  fields.forEach((field, index) => checkOrder(['fields', index], field));
  members.forEach((member, index) => {
    const path = ['members', index];
    checkReference([...path, 'min'], member.min);
    checkReference([...path, 'max'], member.max);
    checkOrder(path, member);
    checkFits([...path, 'initial'], member, member.initial);
    member.values?.forEach(({ value }, place) => checkFits([...path, 'values', place, 'value'], member, value));
    checkTests([...path, 'conditions'], member.conditions);
  });
  commands.forEach((command, index) => {
    const path = ['commands', index];
    checkTests([...path, 'conditions'], command.conditions);
    checkEffects([...path, 'effects'], command.effects);
    command.mayChange?.forEach((name, place) => checkReference([...path, 'mayChange', place], name));
  });
  checkEffects(['refusalEffects'], description.refusalEffects);
  constraints.forEach((constraint, index) => {
    const path = ['constraints', index];
    const terms =
      constraint.kind === 'order'
        ? { low: constraint.low, high: constraint.high }
        : { numerator: constraint.numerator, denominator: constraint.denominator };
    for (const [key, name] of Object.entries(terms)) checkReference([...path, key], name);
    if (constraint.kind === 'ratio') checkOrder(path, constraint);
    checkTests([...path, 'when'], constraint.when);
  });
  return mistakes;
}
