// A single value of the machine: as a switch, a field, a lamp or a read-out.
import { t } from '@vscode/l10n';
import type { LiveValue, VariableInfo } from '../../../simulator/debug/protocol';
import { button, element, iconButton, setAttribute, setText } from './dom';
import { act } from './host';
import { withDecimalPoint } from './numbers';
import type { View } from './view';

/** The states of a device that mean trouble. Their lamps are red. */
const ALARM = /:st_(emrg|foller|error|warning)$/i;

interface Widget {
  readonly element: HTMLElement;
  show(live: LiveValue): void;
}

/** An input. */
export function controlView(info: VariableInfo): View {
  if (!info.writable) return lampView(info);
  return info.flag ? row(info, toggle(info), pushButton(info)) : row(info, field(info));
}

export function settingView(info: VariableInfo): View {
  if (!info.writable) return lampView(info);
  return row(info, info.flag ? toggle(info) : field(info));
}

export function lampView(info: VariableInfo): View {
  return row(info, info.flag ? lamp(info) : readOut());
}

function row(info: VariableInfo, widget: Widget, extra?: HTMLElement): View {
  const { name, label, description, forceable } = info;
  const release = iconButton('lock', t('{0} is forced. Release it', name), () => act('qmove/release', { name }));
  release.classList.add('forced');
  release.hidden = true;
  // The editor's own context menu then offers to force it, release it and trace it.
  const menu = { webviewSection: 'value', expression: name, forceable, preventDefaultContextMenuItems: true };
  const attributes = {
    class: `value ${info.flag ? 'flag' : 'number'}${ALARM.test(name) ? ' alarm' : ''}`,
    title: [name, description].filter(Boolean).join('\n'),
    'data-vscode-context': JSON.stringify(menu),
  };
  return {
    element: element('div', attributes, widget.element, extra, element('span', { class: 'name' }, label), release),
    expressions: () => [name],
    update({ values: { [name]: live } }) {
      if (!live) return;
      widget.show(live);
      release.hidden = !live.forced;
    },
  };
}

function toggle({ name }: VariableInfo): Widget {
  const show = (on: boolean): void => setAttribute(control, 'aria-checked', on);
  const control = button({ class: 'switch', role: 'switch', 'aria-label': name, 'aria-checked': 'false' }, () => {
    const on = control.ariaChecked !== 'true';
    act('qmove/set', { name, value: on ? '1' : '0' });
    // A second click may come before the machine has answered the first.
    show(on);
  });
  return { element: control, show: ({ value }) => show(Boolean(value)) };
}

/** It inverts the input for as long as it is held, with the mouse, Space or Enter. */
function pushButton({ name }: VariableInfo): HTMLElement {
  const label = t('Push {0}', name);
  const control = element('button', { type: 'button', class: 'push', title: label, 'aria-label': label });
  const hold = (held: boolean): void => {
    if (control.classList.contains('held') === held) return;
    control.classList.toggle('held', held);
    act(held ? 'press' : 'lift', { name });
  };
  control.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    control.setPointerCapture(event.pointerId);
    hold(true);
  });
  for (const type of ['lostpointercapture', 'blur']) control.addEventListener(type, () => hold(false));
  for (const type of ['keydown', 'keyup'] as const) {
    control.addEventListener(type, (event) => {
      if (event.key !== ' ' && event.key !== 'Enter') return;
      event.preventDefault();
      hold(type === 'keydown');
    });
  }
  // A screen reader sends a bare click.
  control.addEventListener('click', ({ detail }) => detail === 0 && [true, false].forEach(hold));
  return control;
}

function field({ name }: VariableInfo): Widget {
  const box = element('input', { type: 'text', 'aria-label': name, spellcheck: 'false' });
  const unit = element('span', { class: 'unit' });
  let shown = '';
  const revert = (): void => void (box.value = shown);
  box.addEventListener('change', () => {
    if (box.value.trim() !== '' && box.value !== shown) act('qmove/set', { name, value: withDecimalPoint(box.value) });
    revert();
  });
  box.addEventListener('keydown', ({ key }) => key === 'Escape' && revert());
  box.addEventListener('blur', revert);
  return {
    element: element('span', { class: 'field' }, box, unit),
    show({ text }) {
      const [number, ...rest] = text.split(' ');
      const beingEdited = box.value !== shown;
      shown = number;
      if (!beingEdited && box.value !== shown) revert();
      setText(unit, rest.join(' '));
    },
  };
}

function lamp({ name }: VariableInfo): Widget {
  const bulb = element('span', { class: 'lamp', role: 'img' });
  return {
    element: bulb,
    show({ value }) {
      bulb.classList.toggle('on', Boolean(value));
      setAttribute(bulb, 'aria-label', `${name} = ${value}`);
    },
  };
}

function readOut(): Widget {
  const output = element('span', { class: 'reading' });
  return { element: output, show: ({ text }) => setText(output, text) };
}
