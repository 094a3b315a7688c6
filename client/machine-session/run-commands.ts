import * as vscode from 'vscode';
import type { MachineSession } from './machine-session';
import type { MachineCommand } from './commands';
import { saveAsTest } from './save-as-test';
import { speedsWith } from './speeds';
import { parseDuration, showTime } from './time';

let lastDuration = '1s';

export const RUN_COMMANDS: Readonly<Record<string, MachineCommand>> = {
  'qmove.stepTick': (machine) => machine.request('qmove/stepTick', {}),
  'qmove.powerCycle': (machine) => machine.request('qmove/powerCycle', {}),
  'qmove.runFor': runFor,
  'qmove.goBack': goBack,
  'qmove.setSpeed': setSpeed,
  'qmove.saveAsTest': saveAsTest,
};

/** A key binding can give the time: `"args": "100ms"`. */
async function runFor(machine: MachineSession, given?: unknown): Promise<void> {
  const text =
    typeof given === 'string'
      ? given
      : await askTime(vscode.l10n.t('How long to run, in simulated time'), lastDuration, 1);
  if (text === undefined) return;
  const ms = parseDuration(text);
  if (ms === undefined) throw new Error(notATime());
  lastDuration = text;
  await machine.request('qmove/runFor', { ms });
}

async function goBack(machine: MachineSession): Promise<void> {
  const { earliest, time } = machine.status;
  const prompt = vscode.l10n.t('The simulated time to go back to, from {0} to {1}', showTime(earliest), showTime(time));
  const text = await askTime(prompt, `${Math.max(earliest, time - 1000) / 1000}s`, earliest, time);
  const to = parseDuration(text ?? '');
  if (to !== undefined) await machine.request('qmove/goBack', { time: to });
}

function askTime(prompt: string, value: string, least: number, most = Infinity): Thenable<string | undefined> {
  return vscode.window.showInputBox({
    prompt,
    value,
    validateInput(text) {
      const ms = parseDuration(text);
      if (ms === undefined) return notATime();
      if (ms < least) return vscode.l10n.t('The least is {0}.', showTime(least));
      return ms > most ? vscode.l10n.t('The most is {0}.', showTime(most)) : undefined;
    },
  });
}

function notATime(): string {
  return vscode.l10n.t('Write a time such as 250ms, 1.5s or 2min.');
}

async function setSpeed(machine: MachineSession): Promise<void> {
  const current = machine.status.speed;
  const items = speedsWith(current).map((speed) => ({
    speed,
    label: speed === 'unlimited' ? vscode.l10n.t('Unlimited') : `${speed}×`,
    description: speed === 1 ? vscode.l10n.t('real time') : undefined,
    iconPath: new vscode.ThemeIcon(speed === current ? 'check' : 'blank'),
  }));
  const chosen = await vscode.window.showQuickPick(items, { placeHolder: vscode.l10n.t('Simulation speed') });
  if (chosen) await machine.request('qmove/speed', { speed: chosen.speed });
}
