import { t } from '@vscode/l10n';
import { showTime } from '../../../machine-session/time';
import { element, place, setAttribute, setText } from '../dom';
import type { TimeBase } from './time-base';

type CursorName = 'A' | 'B';

/** Pixels. A press that moves less is a click. */
const LEAST_DRAG = 4;

/** What lies over the lanes: the cursors and the trigger's mark. It turns the mouse and the keys into time. */
export class Overlay {
  readonly cursors: Partial<Record<CursorName, number>> = {};
  /** The share of the width at which the mouse is. */
  pointer?: number;
  readonly element: HTMLElement;
  private readonly handles = { A: this.handle('A'), B: this.handle('B') };
  private readonly pointerTime = element('span');
  private readonly pointerLine = element('div', { class: 'mark pointer', hidden: '' }, this.pointerTime);
  private readonly triggerLine = element('div', { class: 'mark fired', hidden: '' }, element('span', {}, 'T'));
  private readonly selection = element('div', { class: 'selection', hidden: '' });

  constructor(
    private readonly time: TimeBase,
    private readonly changed: () => void,
  ) {
    const label = t('Traces. The arrow keys move in time, + and - zoom, Home shows all, End follows the machine.');
    const attributes = { class: 'overlay', tabindex: 0, role: 'application', 'aria-label': label };
    const marks = [this.selection, this.triggerLine, this.pointerLine, this.handles.A, this.handles.B];
    const area = (this.element = element('div', attributes, ...marks));
    area.addEventListener('pointerdown', (event) => event.button === 0 && this.press(event));
    area.addEventListener('pointermove', (event) => this.point(this.shareAt(event)));
    area.addEventListener('pointerleave', () => this.point(undefined));
    area.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
    area.addEventListener('keydown', (event) => this.key(event));
  }

  get hasCursors(): boolean {
    return this.cursors.A !== undefined || this.cursors.B !== undefined;
  }

  /** `end` is the last time recorded. */
  toggleCursors(end: number): void {
    const wanted = !this.hasCursors;
    const filled = this.time.shareOf(end) ?? 1;
    this.cursors.A = wanted ? this.time.timeAt(filled / 3) : undefined;
    this.cursors.B = wanted ? this.time.timeAt((2 * filled) / 3) : undefined;
    if (wanted) this.time.hold();
  }

  draw(triggeredAt: number | undefined): void {
    place(this.triggerLine, this.time.shareOf(triggeredAt));
    place(this.pointerLine, this.pointer);
    setText(this.pointerTime, showTime(Math.max(0, this.time.timeAt(this.pointer ?? 0))));
    for (const name of ['A', 'B'] as const) {
      const [handle, time] = [this.handles[name], this.cursors[name]];
      place(handle, this.time.shareOf(time));
      setAttribute(handle, 'aria-valuemin', this.time.stretch.from);
      setAttribute(handle, 'aria-valuemax', this.time.stretch.to);
      setAttribute(handle, 'aria-valuenow', time);
      setAttribute(handle, 'aria-valuetext', showTime(time ?? 0));
    }
  }

  private handle(name: CursorName): HTMLElement {
    const attributes = { class: 'mark cursor', tabindex: 0, role: 'slider', 'aria-label': t('Cursor {0}', name) };
    return element('div', { ...attributes, hidden: '' }, element('span', {}, name));
  }

  private cursorOf({ target }: Event): CursorName | undefined {
    return (['A', 'B'] as const).find((name) => this.handles[name].contains(target as Node));
  }

  private point(share: number | undefined): void {
    this.pointer = share;
    this.changed();
  }

  private press(down: PointerEvent): void {
    const start = this.shareAt(down);
    const cursor = this.cursorOf(down);
    const done = new AbortController();
    const on = (type: 'pointermove' | 'pointerup' | 'lostpointercapture', hear: (event: PointerEvent) => void): void =>
      this.element.addEventListener(type, hear, { signal: done.signal });
    // What is being pointed at must not scroll away.
    this.time.hold();
    const { from, to } = this.time.stretch;
    this.element.setPointerCapture(down.pointerId);
    on('pointermove', (event) => {
      const share = this.shareAt(event);
      const shift = (start - share) * (to - from);
      if (cursor) this.put(cursor, this.time.timeAt(share));
      else if (down.shiftKey) this.time.show(from + shift, to + shift);
      else place(this.selection, Math.min(start, share), Math.max(start, share));
    });
    on('pointerup', (event) => {
      if (cursor || down.shiftKey) return;
      const [first, second] = [start, this.shareAt(event)].map((share) => this.time.timeAt(share));
      if (Math.abs(event.clientX - down.clientX) < LEAST_DRAG) this.put(this.cursorFor(first), first);
      else this.time.show(Math.min(first, second), Math.max(first, second));
    });
    on('lostpointercapture', () => {
      done.abort();
      this.selection.hidden = true;
      this.changed();
    });
  }

  /** One that is not in view, or else the nearer. */
  private cursorFor(time: number): CursorName {
    const { A, B } = this.cursors;
    if (A === undefined || this.time.shareOf(A) === undefined) return 'A';
    if (B === undefined || this.time.shareOf(B) === undefined) return 'B';
    return Math.abs(time - A) <= Math.abs(time - B) ? 'A' : 'B';
  }

  private put(cursor: CursorName, time: number): void {
    const { from, to } = this.time.stretch;
    this.cursors[cursor] = Math.max(0, from, Math.min(to, time));
  }

  /** The bare wheel is left to scroll the page. */
  private wheel(event: WheelEvent): void {
    const sideways = event.shiftKey ? event.deltaX || event.deltaY : event.deltaX;
    if (event.ctrlKey || event.metaKey) this.time.zoom(event.deltaY < 0 ? 0.8 : 1.25, this.shareAt(event));
    else if (event.shiftKey || Math.abs(sideways) > Math.abs(event.deltaY)) this.time.pan(sideways / 1000);
    else return;
    event.preventDefault();
    this.changed();
  }

  private key(event: KeyboardEvent): void {
    const cursor = this.cursorOf(event);
    const move = (direction: number): void => {
      if (!cursor) return this.time.pan(direction / 10);
      const step = event.shiftKey ? 1 : Math.ceil(this.time.span / 100);
      this.put(cursor, (this.cursors[cursor] ?? 0) + direction * step);
    };
    const about = cursor && this.time.shareOf(this.cursors[cursor]);
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => move(-1),
      ArrowRight: () => move(1),
      '+': () => this.time.zoom(0.5, about),
      '=': () => this.time.zoom(0.5, about),
      '-': () => this.time.zoom(2, about),
      Home: () => this.time.showAll(),
      End: () => this.time.follow(),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
    this.changed();
  }

  private shareAt({ clientX }: MouseEvent): number {
    const { left, width } = this.element.getBoundingClientRect();
    return Math.min(1, Math.max(0, (clientX - left) / width));
  }
}
