import { causeOf } from '../../../../language/host/cause';
import { writeInPieces } from '../../../../language/host/write';
import { t } from '../../../../language/i18n';
import { UserError } from '../../../machine/user-error';
import { csvHeader } from '../../../trace/csv';
import { Watch } from '../../../trace/watch';
import type { Runtime } from '../runtime';
import { bounds } from './control';

/** Few enough that requests are answered between two writes. */
const VALUES_PER_WRITE = 10_000;

/** Writes the ticks of a window whose samples are still known, and gives their number. A gap is an empty cell. */
export async function writeScopeCsv(runtime: Runtime, path: string, to?: number, span?: number): Promise<number> {
  const { channels, end } = runtime.simulation.scope;
  const [from, until] = bounds(runtime, to, span);
  const first = Math.max(0, from, Math.min(end + 1, ...channels.map(({ trace }) => trace.exactStart)));
  const last = Math.min(until, end);
  const watches = channels.map(({ probe }) => new Watch(runtime.machine.names, probe.expression));
  const columns = channels.map(({ trace }, index) => {
    const { format } = watches[index].expression;
    return (time: number): string => (Number.isNaN(trace.at(time)) ? '' : format(trace.at(time)));
  });
  function* pieces(): Generator<string> {
    yield csvHeader(watches);
    for (let time = first; time <= last;) {
      let piece = '';
      for (let values = 0; time <= last && values < VALUES_PER_WRITE; time++, values += columns.length + 1) {
        piece += `${[time, ...columns.map((column) => column(time))].join(',')}\n`;
      }
      yield piece;
    }
  }
  try {
    await writeInPieces(path, pieces());
  } catch (error) {
    throw new UserError(t('Cannot write {0}: {1}.', path, causeOf(error)));
  }
  return Math.max(0, last - first + 1);
}
