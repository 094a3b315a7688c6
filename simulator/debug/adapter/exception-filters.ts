import type { DebugProtocol } from '@vscode/debugprotocol';
import { t } from '../../../language/i18n';
import type { EventCode } from '../../machine/events';

export interface ExceptionFilter {
  readonly option: DebugProtocol.ExceptionBreakpointsFilter;
  readonly codes: readonly EventCode[];
}

/** A filter is named after its first code. */
function filter(codes: EventCode[], label: string, description: string): ExceptionFilter {
  return { codes, option: { filter: codes[0], label, description, default: codes[0] === 'cpu-error' } };
}

export function exceptionFilters(): ExceptionFilter[] {
  return [
    filter(
      ['cpu-error', 'block-fatal'],
      t('CPU error'),
      t('A CPU error, or a fatal code of a block program. The machine cannot go on from one, so it always stops.'),
    ),
    filter(
      ['watchdog', 'block-warning'],
      t('Watchdog'),
      t('A task runs for too long without a WAIT, or a warning restarts a block program.'),
    ),
    filter(
      ['command-refused'],
      t('Refused command'),
      t('A device drops a command because its conditions do not hold.'),
    ),
    filter(['out-of-range'], t('Out-of-range write'), t('A parameter is given a value outside its range.')),
    filter(['following-error'], t('Following error'), t('An axis falls further behind than its limit allows.')),
    filter(
      ['write-condition', 'lost-command', 'parameter-conflict', 'resource-conflict'],
      t('Other device mistake'),
      t('A write at the wrong moment, a command lost to another, or parameters or outputs in conflict.'),
    ),
  ];
}
