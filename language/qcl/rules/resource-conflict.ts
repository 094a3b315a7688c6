// Inputs and counters may be shared, and so may outputs among devices, which take turns through REGON and REGOFF.
import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { groupBy } from '../../maps';
import { spanOf } from '../../text/span';
import type { Scope } from '../semantics/model';
import type { Address } from '../syntax/ast';
import { connectionsOf, type Connection } from './support/connections';

const keyOf = (address: Address | undefined): string => `${address?.slot}.${address?.kind}.${address?.number}`;

export function checkResources(scope: Scope, config: Scope | undefined, findings: Findings): void {
  const own = connectionsOf(scope);
  if (own.length === 0) return;
  const all = config && config !== scope ? [...connectionsOf(config), ...own] : own;
  const report = (at: Connection, other: Connection, message: string, certain: boolean): void => {
    if (at.owner.file !== findings.file) return;
    const place = {
      file: other.owner.file,
      span: spanOf(other.given),
      message: t('{0} has it here.', other.owner.name),
    };
    findings.report('resource-conflict', at.given, message, {
      related: [place],
      severity: certain ? undefined : 'information',
    });
  };

  for (const sharers of groupBy(all.filter(drivesOutput), ({ given }) => keyOf(given.address)).values()) {
    const device = sharers.find(({ owner }) => owner.kind === 'device');
    sharers.forEach((at, place) => {
      const { owner, given, field } = at;
      const [first, before] = [sharers[0], sharers[place - 1]];
      if (owner.kind === 'variable' && device) {
        const message = t(
          '{0} is driven by the device {1}, which overwrites what the program gives {2}. Use a free output.',
          given.text,
          device.owner.name,
          owner.name,
        );
        report(at, device, message, true);
      } else if (owner.kind === 'variable' && place > 0) {
        const message = t(
          '{0} and {1} are both {2}: each overwrites the other.',
          first.owner.name,
          owner.name,
          given.text,
        );
        report(at, first, message, false);
      } else if (place > 0 && before.owner === owner) {
        const names = [before.field?.name ?? '', field?.name ?? ''];
        report(
          at,
          before,
          t('{0} and {1} are both {2}: each overwrites the other.', names[0], names[1], given.text),
          true,
        );
      }
    });
  }

  for (const [first, ...others] of groupBy(all.filter(takesInterrupt), ({ given }) => given.value).values()) {
    // Two devices on one encoder share its zero pulse.
    for (const at of others.filter((other) => counterOf(other) !== counterOf(first))) {
      const message = t(
        '{0} has interrupt line {1} too, and a line carries the zero pulse of one encoder. Use another, or X for none.',
        first.owner.name,
        at.given.value ?? '',
      );
      report(at, first, message, false);
    }
  }
}

function drivesOutput({ owner, given, field }: Connection): boolean {
  if (given.address?.kind !== 'OUT') return false;
  return owner.kind === 'variable' ? owner.section === 'OUTPUT' : field?.kind === 'output' && !field.observed;
}

function takesInterrupt(connection: Connection): boolean {
  const { given, field } = connection;
  return field?.kind === 'interrupt' && !field.observed && given.value !== undefined && !!counterOf(connection);
}

function counterOf({ owner }: Connection): string | undefined {
  const counter = owner.kind === 'device' ? owner.fields.find(({ address }) => address?.kind === 'CNT') : undefined;
  return counter && keyOf(counter.address);
}
