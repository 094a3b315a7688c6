import { t } from '../language/i18n';
import type { LoggedEvent } from '../simulator/machine/event-log';
import type { SourceLine } from '../simulator/machine/events';
import { shownPath } from './io/terminal';
import type { EventRecord, Place } from './test/records';

export function placeOf({ file, line }: SourceLine): Place {
  return { file: shownPath(file), line: line + 1 };
}

export function eventRecordOf({ event, count, lastTime }: LoggedEvent): EventRecord {
  const { code, time, message, source } = event;
  return { code, time, lastTime, count, message, ...(source && placeOf(source)) };
}

export function describeEvent({ file, line, code, time, lastTime, count, message }: EventRecord): string {
  const place = file === undefined ? '' : `${file}:${line}: `;
  const repeats = count > 1 ? ` ${t('({0} times, the last at {1} ms)', count, lastTime)}` : '';
  return `${place}${t('{0} at {1}: {2}', code, `${time} ms`, message)}${repeats}`;
}
