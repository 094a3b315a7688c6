import { t } from '@vscode/l10n';
import type { ScopeTrigger } from '../../../../simulator/debug/protocol';
import { showTime } from '../../../machine-session/time';
import { button, element, onEnter, select, setText } from '../dom';
import { withDecimalPoint } from '../numbers';

/** Sets when the scope stands still: at a crossing of a level, once or every time. */
export class TriggerForm {
  readonly element: HTMLElement;
  /** One line on what the trigger is doing, which stays in view when the form is put away. */
  readonly status = element('span', { class: 'trigger-status', role: 'status' });
  private readonly expression = element('input', {
    type: 'text',
    list: 'names',
    spellcheck: 'false',
    placeholder: t('Expression'),
    'aria-label': t('Trigger expression'),
  });
  private readonly edge = select(t('Edge'), {
    rising: t('rises to'),
    falling: t('falls below'),
    either: t('crosses'),
  });
  private readonly level = element('input', { type: 'text', class: 'level', value: 0.5, 'aria-label': t('Level') });
  private readonly mode = select(t('Mode'), { single: t('once'), repeat: t('every time') });
  private readonly disarm: HTMLButtonElement;
  private armed?: ScopeTrigger;

  constructor(
    private readonly change: (trigger: ScopeTrigger | null) => void,
    private readonly complain: (reason: string) => void,
  ) {
    const arm = button({ class: 'primary' }, () => this.arm(), t('Arm'));
    this.disarm = button({ class: 'secondary', hidden: '' }, () => change(null), t('Disarm'));
    for (const box of [this.expression, this.level]) onEnter(box, () => this.arm());
    const parts = [this.expression, this.edge, this.level, this.mode, arm, this.disarm];
    this.element = element(
      'div',
      { class: 'trigger', role: 'group', 'aria-label': t('Trigger'), hidden: '' },
      ...parts,
    );
  }

  toggle(): void {
    this.element.hidden = !this.element.hidden;
    this.expression.focus();
  }

  configure(trigger: ScopeTrigger | undefined): void {
    this.armed = trigger;
    this.disarm.hidden = !trigger;
    if (!trigger) return;
    this.expression.value = trigger.expression;
    this.edge.value = trigger.edge;
    this.level.value = String(trigger.level);
    this.mode.value = trigger.mode;
  }

  showFiring(time: number | undefined): void {
    if (!this.armed) setText(this.status, '');
    else
      setText(this.status, time === undefined ? t('Waiting for the trigger') : t('Triggered at {0}', showTime(time)));
  }

  private arm(): void {
    const expression = this.expression.value.trim();
    const level = Number(withDecimalPoint(this.level.value).trim() || NaN);
    if (expression === '') return this.complain(t('The trigger needs an expression to watch.'));
    if (!Number.isFinite(level)) return this.complain(t('The level must be a number. 0.5 suits a flag.'));
    const [edge, mode] = [this.edge.value as ScopeTrigger['edge'], this.mode.value as ScopeTrigger['mode']];
    this.change({ expression, edge, level, mode });
  }
}
