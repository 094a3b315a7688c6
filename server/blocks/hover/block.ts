// A block in plain words: its body, its condition and its output.
import { FULL_SCALE, isBlockNumber } from '../../../language/blocks/board';
import { resultOf } from '../../../language/blocks/constants';
import { destinationOf } from '../../../language/blocks/jumps';
import { namesOf } from '../../../language/blocks/names';
import type { Block, Body, Comparison, Jump, Output, Update } from '../../../language/blocks/syntax/ast';
import { t } from '../../../language/i18n';
import { describeMove, describePressure, describeVelocity } from './motion';
import { UNITS, type Phrases } from './phrases';

export function kindName({ kind }: Body): string {
  return {
    dwell: t('dwell'),
    position: t('position'),
    velocity: t('velocity'),
    pressure: t('pressure'),
    jump: t('jump'),
    return: t('return'),
    update: t('update'),
    end: t('end of the program'),
  }[kind];
}

/** One paragraph for each part. `number` is absent for a block that runs at once. */
export function describeBlock(say: Phrases, block: Block, number: number | undefined): string[] {
  const body = describeBody(say, block, number).filter(Boolean).join(' ');
  return [body, describeCondition(say, block), block.output ? describeOutput(say, block.output) : ''].filter(Boolean);
}

function describeBody(say: Phrases, block: Block, number: number | undefined): string[] {
  const { body } = block;
  switch (body.kind) {
    case 'dwell':
      return [
        body.time && say.known(body.time) !== 0
          ? t('Waits {0}.', say.amount(body.time, UNITS.ms))
          : t('Does not wait.'),
      ];
    case 'velocity':
      return describeVelocity(say, body);
    case 'position':
      return describeMove(say, body);
    case 'pressure':
      return describePressure(say, body);
    case 'jump':
      return describeJump(say, body, block, number);
    case 'update':
      return describeUpdate(say, body);
    case 'return':
      return [t('Returns to the block after the last call. With no call, it goes on to the next block.')];
    case 'end':
      return [t('Stops the program, turns its outputs off and sends V355 (retract) to the valves.')];
  }
}

function describeJump(say: Phrases, jump: Jump, { condition }: Block, from: number | undefined): string[] {
  const { program } = say;
  const to = from === undefined && jump.form !== 'absolute' ? undefined : destinationOf(program, jump, from ?? 0);
  if (!jump.target || (to !== undefined && to === from)) {
    const waits = condition?.kind === 'input' && condition.isWhile && say.known(condition.input) !== 0;
    return [waits ? t('Waits here.') : t('Jumps to itself, which does not loop: the board goes on to the next block.')];
  }
  const line = to === undefined ? undefined : program.blocks.get(to);
  const amount = say.amount(jump.target, UNITS.none);
  const distance = jump.sign === '-' ? t('{0} back from here', amount) : t('{0} on from here', amount);
  const named = `${to}${say.named(line && namesOf(program).block(line))}`;
  const absolute = to === undefined ? amount : named + say.source(jump.target);
  const target = jump.form === 'absolute' ? absolute : to === undefined ? distance : `${named}, ${distance}`;
  return [
    jump.call ? t('Calls the subroutine at block {0}.', target) : t('Jumps to block {0}.', target),
    to === undefined || line ? '' : isBlockNumber(to) ? t('That block is empty.') : t('There is no such block.'),
    to === 1 && !jump.call ? t('That also empties the call stack.') : '',
  ];
}

function describeUpdate(say: Phrases, { target, value, rate, adds }: Update): string[] {
  if (!target || !value) return [t('Does nothing.')];
  const result = resultOf(say.program, value);
  const calculation = say.calculation(value);
  if (target.kind === 'variable') return [t('Sets {0} to {1}.', say.operand(target), calculation)];
  const unit = target.kind === 'dac' ? UNITS.millivolts : UNITS.x4;
  const plain = !value.operator && (value.first.kind === 'literal' || value.first.kind === 'variable');
  const amount = plain
    ? say.amount(value.first, unit)
    : result === undefined
      ? calculation
      : `${calculation} = ${unit(result)}`;
  if (target.kind !== 'dac') return [t('Presets the count of axis {0} to {1}. Nothing moves.', target.index, amount)];
  if (!adds && result !== undefined && result > FULL_SCALE) {
    return [t('The block is skipped: {0} is above 10000 mV, so DAC {1} keeps its value.', amount, target.index)];
  }
  return [
    adds ? t('Adds {0} to DAC {1}.', amount, target.index) : t('Sets DAC {0} to {1}.', target.index, amount),
    rate && say.known(rate) !== 0
      ? t(
          'It goes there in steps of {0} every V393 µs, and the block waits for that.',
          say.amount(rate, (step) => `${step} mV`),
        )
      : '',
  ];
}

function describeCondition(say: Phrases, { body, condition }: Block): string {
  if (!condition) return '';
  if (condition.kind === 'comparison') {
    const test = compared(condition.comparison, say.operand(condition.left), say.amount(condition.right, UNITS.none));
    return t('Runs only if {0}.', test) + (condition.isWhile ? ` ${t('With a comparison, WHILE acts as IF.')}` : '');
  }
  if (say.known(condition.input) === 0)
    return t(
      'Its {0} condition is not in use: the input number is 0{1}.',
      condition.isWhile ? 'WHILE' : 'IF',
      say.source(condition.input),
    );
  const input = say.bit(condition.input);
  const test = condition.on ? t('input {0} is on', input) : t('input {0} is off', input);
  const waits = body.kind !== 'update' && body.kind !== 'return' && body.kind !== 'end' && body.kind !== 'jump';
  if (condition.isWhile && body.kind === 'jump') return t('Runs only while {0}.', test);
  return condition.isWhile && waits
    ? t('Runs only while {0}: it ends early if that changes.', test)
    : t('Runs only if {0}.', test);
}

function compared(comparison: Comparison, a: string, b: string): string {
  return {
    '>': t('{0} is greater than {1}', a, b),
    '>=': t('{0} is at least {1}', a, b),
    '<': t('{0} is less than {1}', a, b),
    '<=': t('{0} is at most {1}', a, b),
    '=': t('{0} equals {1}', a, b),
    '!=': t('{0} differs from {1}', a, b),
  }[comparison];
}

function describeOutput(say: Phrases, { when, on, output }: Output): string {
  if (say.known(output) === 0) return t('No output is written: its number is 0{0}.', say.source(output));
  const bit = say.bit(output);
  return {
    begin: on ? t('Turns output {0} on at the start.', bit) : t('Turns output {0} off at the start.', bit),
    during: on
      ? t('Turns output {0} on during the block, and off at its end.', bit)
      : t('Turns output {0} off during the block, and on at its end.', bit),
    end: on ? t('Turns output {0} on at the end.', bit) : t('Turns output {0} off at the end.', bit),
  }[when];
}
