// The debug console takes the steps of a test, but for EXPECT and ALWAYS. All else is an expression.
import { ignoring } from '../../../../language/catching';
import { t } from '../../../../language/i18n';
import type { CommandStatement, Reference } from '../../../../language/qcl/syntax/ast';
import { parseExpressionText } from '../../../../language/qcl/syntax/fragments';
import { lexLine } from '../../../../language/qcl/syntax/lexer';
import { LineFault } from '../../../../language/qcl/syntax/line-fault';
import { DEFAULT_WAIT_MS, isStimulus, type Step, type Stimulus } from '../../../../language/qtest/ast';
import { showDuration } from '../../../../language/qtest/duration';
import { parseStep } from '../../../../language/qtest/step-parser';
import { showValue } from '../../../expressions';
import { Evaluator } from '../../../expressions/evaluator';
import type { Machine } from '../../../machine/machine';
import { UserError } from '../../../machine/user-error';
import type { Names } from '../../../machine/variable';
import { type Cell, cellIfAny } from '../values/cell';
import { shownCell } from '../values/live-view';
import type { Runtime } from '../runtime';
import { assignment, command, force, powerCycle, release, type Intervention } from '../interventions';

/** Gives the answer to show, or undefined if the text is no statement. Throws UserError. */
export function carryOut(runtime: Runtime, text: string, task: number | undefined): string | undefined {
  const { machine } = runtime;
  const step = stepIn(machine, text, task);
  if (!step) return undefined;
  switch (step.kind) {
    case 'expect':
    case 'always':
      throw new UserError(
        t('{0} belongs in a test. To see a value, type the expression alone.', step.kind.toUpperCase()),
      );
    case 'run':
      runtime.runFor(step.duration.ms);
      return t('Running for {0}.', showDuration(step.duration.ms));
    case 'wait': {
      const { read } = new Evaluator(machine.names, task).value(step.condition);
      const limit = step.within?.ms ?? DEFAULT_WAIT_MS;
      if (read() !== 0) return t('That holds already.');
      runtime.runFor(limit, read);
      return t('Running until that holds, for {0} at most.', showDuration(limit));
    }
    case 'powercycle':
      runtime.powerCycle();
      return t('The controller was switched off and on.');
    default:
      return give(runtime, step, task);
  }
}

/** What does the statement of an intervention again, on another machine. */
export function interventionFrom(machine: Machine, statement: string): Intervention | undefined {
  const step = stepIn(machine, statement, undefined);
  return step && isStimulus(step) ? interventionOf(machine, step, undefined) : undefined;
}

/** An edit box starts with the value as it is shown, so its unit, meaning and remarks may still follow the new number. */
export function typedValue({ names }: Machine, { variable, element }: Cell, text: string, task?: number): number {
  const typed = text.split('#', 1)[0].trim();
  const [, number, rest] = /^(-?[\d.]+(?:e[+-]?\d+)?) (.+)$/i.exec(typed) ?? [];
  const unitOf = (tail: string): string => tail.replace(/\s*[([].*[)\]]$/, '').trim();
  const unit = unitOf(showValue(variable, variable.read(element)).replace(/^\S+/, ''));
  const expression = parseExpressionText(rest && ['', unit].includes(unitOf(rest)) ? number : typed);
  if (expression instanceof LineFault) throw new UserError(expression.message);
  return new Evaluator(names, task).value(expression).read();
}

function stepIn({ names }: Machine, text: string, task: number | undefined): Step | undefined {
  const { tokens } = lexLine(text, 0);
  if (tokens.length === 0 || cellIfAny(names, text, task)) return undefined;
  const step = parseStep(text, tokens);
  const isExpression = !(parseExpressionText(text) instanceof LineFault);
  if (step instanceof LineFault) {
    const isStatement = /^(RUN|WAIT|FORCE|RELEASE)$/.test(tokens[0].key) || tokens.some(({ text }) => text === '=');
    if (isStatement && !isExpression) throw new UserError(step.message);
    return undefined;
  }
  // `Axis.START` is a command, and `Axis.possit` a slip in a name.
  const isCommand = step.kind === 'action' && step.action.kind === 'command';
  return isCommand && isExpression && !canSend(names, step.action, task) ? undefined : step;
}

function canSend(names: Names, { command: word, target }: CommandStatement, task: number | undefined): boolean {
  return ignoring(UserError, () => names.command(word.text, target?.text, task)) !== undefined;
}

function give(runtime: Runtime, step: Stimulus, task: number | undefined): string {
  const { machine } = runtime;
  runtime.leaveThePast();
  const { cell, ...intervention } = interventionOf(machine, step, task);
  runtime.give(() => intervention);
  if (cell) return shownCell(machine, cell);
  const [word, target] = intervention.statement.toUpperCase().split(' ');
  const device = machine.devices.find(({ name }) => name.toUpperCase() === target);
  const sent = device?.commands().find(({ name }) => name === word);
  if (!sent?.pending) return t('Done.');
  const pending = t('{0} is pending until the next sample.', sent.name);
  return sent.refusal ? `${pending} ${t('As things stand it will be refused: {0}', sent.refusal)}` : pending;
}

/** Indices and values are worked out now, so that the history and a saved test repeat plain numbers. */
function interventionOf(machine: Machine, step: Stimulus, task: number | undefined): Intervention & { cell?: Cell } {
  if (step.kind === 'powercycle') return powerCycle(machine);
  const evaluator = new Evaluator(machine.names, task);
  const cellOf = (reference: Reference): Cell => {
    const { variable, element } = evaluator.place(reference);
    return { variable, element: element() };
  };
  if (step.kind === 'release') {
    const cell = cellOf(step.place);
    return { ...release(machine, cell), cell };
  }
  const { action } = step;
  if (action.kind === 'command') {
    const target = action.target?.text ?? (task === undefined ? undefined : machine.tasks()[task].name);
    return command(machine, action.command.key, target);
  }
  const cell = cellOf(action.target);
  return { ...(step.kind === 'force' ? force : assignment)(machine, cell, evaluator.value(action.value).read()), cell };
}
