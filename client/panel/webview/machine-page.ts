import { t } from '@vscode/l10n';
import type { MachineInfo, VariableInfo } from '../../../simulator/debug/protocol';
import { axisView, plainDeviceView } from './axis';
import { element, section } from './dom';
import { EventList } from './events';
import { call } from './host';
import { ScopeView } from './scope/scope-view';
import { toolbar } from './toolbar';
import { controlView, lampView } from './values';
import { filled, group, type View } from './view';

/** In characters. */
const LONGEST_LABEL = 24;
const FIELD_WIDTH = 8;

/** All that is shown of one machine. */
export class MachinePage {
  readonly element: HTMLElement;
  readonly scope: ScopeView;
  private readonly events = new EventList();
  private readonly header = toolbar(this.events.alert);
  private readonly body: View;
  private stale = false;
  private refreshing = false;
  private ended = false;

  constructor(private readonly info: MachineInfo) {
    this.scope = new ScopeView(info, () => this.refresh());
    const signals = [
      ...sectionOf('inputs', t('Inputs'), info.inputs.map(controlView), info.inputs),
      ...sectionOf('outputs', t('Outputs'), info.outputs.map(lampView), info.outputs),
    ];
    const axes = info.devices.flatMap((device) => (device.axis ? [axisView(device, device.axis)] : []));
    const others = info.devices.filter(({ axis }) => !axis).flatMap(plainDeviceView);
    const machine = [
      groupIn('signals', signals),
      ...sectionOf('axes', t('Axes'), axes),
      ...sectionOf('devices', t('Other devices'), others),
    ];
    const views = [groupIn('machine', machine), groupIn('record', [this.scope, this.events])];
    this.body = filled(element('main'), views);
    this.element = element('div', { class: 'page' }, this.header.element, this.body.element);
  }

  /** Asks for the values on show. Calls that come during a round make one more round. */
  refresh(): void {
    this.stale = true;
    if (!this.refreshing) void this.catchUp();
  }

  /** The last picture stays, to be looked at, and the events still lead to their lines. */
  end(notice: HTMLElement): void {
    this.ended = true;
    for (const part of this.element.querySelectorAll<HTMLElement>('.machine, .scope')) part.inert = true;
    this.element.replaceChildren(element('header', {}, notice), this.body.element);
  }

  dispose(): void {
    this.ended = true;
    this.scope.screen.destroy();
  }

  /** A restart leaves the sections as the user had them. */
  foldLike(old: MachinePage): void {
    const [before, now] = [old, this].map((page) => page.element.querySelectorAll('details'));
    if (old.info.name !== this.info.name || before.length !== now.length) return;
    now.forEach((part, index) => (part.open = before[index].open));
  }

  private async catchUp(): Promise<void> {
    this.refreshing = true;
    while (this.stale && !this.ended) {
      this.stale = false;
      try {
        const state = await call('qmove/state', { expressions: [...new Set(this.body.expressions?.())] });
        await Promise.all([this.header.update(state), this.body.update(state)]);
      } catch (error) {
        // The run has ended or restarted under the request, and the extension is about to say so.
        console.debug(error);
      }
      await new Promise(requestAnimationFrame);
    }
    this.refreshing = false;
  }
}

function groupIn(name: string, views: readonly View[]): View {
  return filled(element('div', { class: name }), views);
}

/** Nothing, if it would be empty. Its columns are wide enough for the labels of `values`. */
function sectionOf(name: string, title: string, views: readonly View[], values: readonly VariableInfo[] = []): View[] {
  const list = element('div', { class: 'items' }, ...views.map((view) => view.element));
  const widths = values.map(({ label, flag }) => Math.min(label.length, LONGEST_LABEL) + (flag ? 0 : FIELD_WIDTH));
  list.style.setProperty('--label', `${Math.max(0, ...widths)}ch`);
  return views.length > 0 ? [group(section(name, title, list), views)] : [];
}
