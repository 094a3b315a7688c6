import { t } from '../../../../language/i18n';
import { fileName } from '../../../../language/project/paths';
import { showDuration } from '../../../../language/qtest/duration';
import type { EventJournal } from '../../../history/event-journal';
import { isFault, type MachineEvent } from '../../../machine/events';
import type { Verdict } from '../../../testing/verdict';
import { describeFailure } from '../tests/debugged-test';
import type { Output } from '../stop';

/** After this many lines the machine rests, so that a logpoint in a loop cannot bury the answer to a pause. */
const BURST = 20;

/** Writes to the console. An event is printed once, and its repeats are summed up when the machine stops. */
export class Printer {
  private lines = 0;
  private readonly reported = new WeakMap<MachineEvent, number>();

  constructor(private readonly write: (output: Output) => void) {}

  readonly print = (output: Output): void => {
    this.lines++;
    this.write(output);
  };

  get busy(): boolean {
    return this.lines >= BURST;
  }

  /** Whether a burst has been printed since it last said so. */
  takeBurst(): boolean {
    if (!this.busy) return false;
    this.lines = 0;
    return true;
  }

  event(event: MachineEvent): void {
    this.print({
      text: `${heading(event, event.time)}: ${event.message}`,
      error: isFault(event),
      source: event.source,
    });
  }

  verdict({ name, time, failure }: Verdict): void {
    if (failure) {
      const text = `${t('Failed: {0}', name)}\n${describeFailure(failure)}`;
      this.print({ text, error: true, source: failure.source });
    } else this.print({ text: t('Passed after {0}: {1}', showDuration(time), name) });
  }

  repeats(journal: EventJournal): void {
    for (const { event, count, lastTime } of journal.entries()) {
      if (count <= (this.reported.get(event) ?? 1)) continue;
      this.reported.set(event, count);
      const text = t('{0} times since {1} ms', count, event.time);
      this.print({ text: `${heading(event, lastTime)}: ${text}`, source: event.source });
    }
  }
}

function heading({ code, source }: MachineEvent, time: number): string {
  return `[${time} ms] ${source ? `${fileName(source.file)}:${source.line + 1} ` : ''}${code}`;
}
