// The values of `qmove run`'s options. A wrong one gives a Refusal that quotes it.
import { t } from '../../language/i18n';
import { LIMITS } from '../../language/limits';
import { LineFault } from '../../language/qcl/syntax/line-fault';
import { parseDuration, showDuration } from '../../language/qtest/duration';
import type { Machine } from '../../simulator/machine/machine';
import { UserError } from '../../simulator/machine/user-error';
import { compileStimulusText } from '../../simulator/testing/stimulus';
import type { TimedStimulus } from '../../simulator/trace/timed-run';
import { Refusal } from '../exit';

export interface RunOptions {
  readonly for: string;
  readonly at?: readonly string[];
  readonly watch?: readonly string[];
  readonly every?: string;
  readonly trace?: string;
  readonly plot?: string;
}

const TIME_AND_STATEMENT = /^\s*([\d.,]+\s*(?:ms|s|min)\b|\S*):?\s*(.*)$/is;
const LONGEST_QUOTE = 80;

/** Both in ms. */
export function timingOf(options: RunOptions): { duration: number; every: number } {
  const { every: interval = '1ms', watch = [], trace, plot } = options;
  const duration = within('--for', options.for, () => timeOf(options.for));
  const every = within('--every', interval, () => {
    const ms = timeOf(interval);
    if (ms < 1) throw new UserError(t('The shortest time between two samples is one tick, 1ms.'));
    return ms;
  });
  if ((trace ?? plot) !== undefined && watch.length === 0)
    throw new Refusal(t('{0} needs at least one --watch, such as --watch Axis:posit.', trace ? '--trace' : '--plot'));
  const values = (Math.floor(duration / every) + 1) * (watch.length + 1);
  if (trace !== undefined && values > LIMITS.traceValues) {
    throw new Refusal(
      t(
        'This trace would hold {0} values, past the limit of {1}. Use a longer --every, a shorter --for or fewer watches.',
        values,
        LIMITS.traceValues,
      ),
    );
  }
  return { duration, every };
}

export function stimulusOf(machine: Machine, text: string, duration: number): TimedStimulus {
  return within('--at', text, () => {
    const [, when = '', statement = ''] = TIME_AND_STATEMENT.exec(text) ?? [];
    if (!/^[-\d.]/.test(when) || statement === '')
      throw new UserError(t('Write a time and a statement in double quotes, such as "100ms ifStart = 1".'));
    const time = timeOf(when);
    if (time > duration) throw new UserError(t('The run ends before then, at {0}.', showDuration(duration)));
    const apply = compileStimulusText(machine, statement);
    return { time, apply: () => within('--at', text, apply) };
  });
}

export function within<Value>(option: string, text: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
    throw new Refusal(`${option} "${quote}": ${error.message}`);
  }
}

function timeOf(text: string): number {
  const ms = parseDuration(text);
  if (ms instanceof LineFault) throw new UserError(ms.message);
  return ms;
}
