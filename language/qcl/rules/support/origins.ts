// The second places of a finding about a value: where the names that it rests on got theirs.
import type { RelatedPlace } from '../../../diagnostics/diagnostic';
import { t } from '../../../i18n';
import { spanOf } from '../../../text/span';
import { tableOf } from '../../flow/device-table';
import type { Fact } from '../../flow/fact';
import type { Interpreter } from '../../flow/interpreter';
import type { State } from '../../flow/state';
import type { Team } from '../../flow/team';
import type { DeviceSymbol } from '../../semantics/model';
import type { Expression, Reference } from '../../syntax/ast';
import { walkExpression } from '../../syntax/walk';
import type { Report } from './report';

const MOST_PLACES = 4;

export function nameOf({ path }: Reference): string {
  return path.map(({ text }) => text).join(':');
}

export function originsOf(expression: Expression, state: State, task: Interpreter, report: Report): RelatedPlace[] {
  const places = new Map<string, RelatedPlace[]>();
  walkExpression(expression, (node) => {
    if (node.kind !== 'reference') return;
    const storage = task.unit.resolutions.get(node);
    if (storage?.kind === 'variable' || storage?.kind === 'member')
      places.set(nameOf(node).toUpperCase(), report.origin(nameOf(node), task.fact(storage, state)));
  });
  return [...places.values()].flat().slice(0, MOST_PLACES);
}

/** For a parameter, which another task may be the one to write. */
export function originOfParameter(
  team: Team,
  device: DeviceSymbol,
  slot: number,
  fact: Fact,
  report: Report,
): RelatedPlace[] {
  const name = `${device.name}:${tableOf(device).members[slot].name}`;
  if (fact.cause) return report.origin(name, fact);
  return team
    .writersOf(device, slot)
    .slice(0, MOST_PLACES)
    .map((turn) => ({
      file: team.tasks[turn].file,
      span: spanOf(team.activities[turn].useOf(device).writes.get(slot) as Reference),
      message: t('{0} is written here.', name),
    }));
}
