import { t } from '@vscode/l10n';
import type { AxisInfo, DeviceInfo, LiveState } from '../../../simulator/debug/protocol';
import { element, icon, place, setAttribute, setText } from './dom';
import { Travel } from './travel';
import { lampView, settingView } from './values';
import { filled, group, type View } from './view';

export function axisView(device: DeviceInfo, axis: AxisInfo): View {
  // Jamming is the first thing that anyone tries, so it is not folded away with the other settings.
  const jam = device.plant.filter(({ label }) => label === 'jammed');
  const settings = device.plant.filter((setting) => !jam.includes(setting)).map(settingView);
  const plant = element(
    'details',
    { class: 'plant' },
    element('summary', {}, icon('chevron-right'), t('Plant settings')),
  );
  plant.append(...listOf('settings', settings).map((view) => view.element));
  return card(device, jam.map(settingView), [
    readings(axis),
    rail(device.name, axis),
    ...listOf('lamps', axis.lamps.map(lampView)),
    group(plant, settings),
  ]);
}

/** A device that moves nothing, such as an analog output. It is left out if it has nothing to show. */
export function plainDeviceView(device: DeviceInfo): View[] {
  const lists = [...listOf('lamps', device.states.map(lampView)), ...listOf('settings', device.plant.map(settingView))];
  return lists.length > 0 ? [card(device, [], lists)] : [];
}

function card({ name, type }: DeviceInfo, corner: readonly View[], views: readonly View[]): View {
  const title = [element('h3', {}, name), element('span', { class: 'type' }, type)];
  const head = element('div', { class: 'head' }, ...title, ...corner.map((view) => view.element));
  const whole = element('section', { class: 'card', 'aria-label': name }, head, ...views.map((view) => view.element));
  return group(whole, [...corner, ...views]);
}

function listOf(name: string, views: readonly View[]): View[] {
  return views.length > 0 ? [filled(element('div', { class: name }), views)] : [];
}

function readings({ position, target, speed, followingError }: AxisInfo): View {
  const all = [
    ['position', t('Position'), position],
    ['target', t('Target'), target],
    ['speed', t('Speed'), speed],
    ['error', t('Following error'), followingError],
  ];
  const views = all.flatMap(([name, label, expression]): View[] => {
    if (!expression) return [];
    const value = element('dd');
    return [
      {
        element: element('div', { class: name, title: expression }, element('dt', {}, label), value),
        expressions: () => [expression],
        update: ({ values }) => setText(value, values[expression]?.text ?? ''),
      },
    ];
  });
  return filled(element('dl', { class: 'readings' }), views);
}

function rail(name: string, axis: AxisInfo): View {
  const travel = new Travel();
  const part = (kind: string, title?: string): HTMLElement => element('div', { class: kind, title });
  const cam = part('cam', t('Cam'));
  const [min, max] = [part('limit', t('Lower limit')), part('limit', t('Upper limit'))];
  const target = part('goal', t('Target'));
  const carriage = part('carriage');
  const [low, high] = [element('span'), element('span')];
  const meter = element(
    'div',
    { class: 'travel', role: 'meter', 'aria-label': t('Position of {0}', name) },
    element('div', { class: 'rail' }, cam, min, max, target, carriage),
    element('div', { class: 'ends' }, low, high),
  );
  const names = [axis.position, axis.truePosition, axis.target, axis.min, axis.max, axis.camFrom, axis.camTo];
  return {
    element: meter,
    expressions: () => names.filter((expression) => expression !== undefined),
    update({ values }: LiveState) {
      const [position, truePosition, goal, least, most, camFrom, camTo] = names.map((expression) =>
        expression === undefined ? undefined : (values[expression]?.value ?? undefined),
      );
      if (position === undefined || truePosition === undefined) return;
      const layout = travel.layout({ position, truePosition, target: goal, min: least, max: most, camFrom, camTo });
      place(carriage, layout.position);
      place(target, layout.target);
      place(min, layout.min);
      place(max, layout.max);
      place(cam, layout.cam?.[0], layout.cam?.[1]);
      const [from, to] = layout.ends.map(Math.round);
      // An end is labelled with its limit, even where the cam or the carriage lies beyond that.
      setText(low, layout.min === undefined ? String(from) : t('min {0}', Math.round(least ?? 0)));
      setText(high, layout.max === undefined ? String(to) : t('max {0}', Math.round(most ?? 0)));
      setAttribute(meter, 'aria-valuemin', from);
      setAttribute(meter, 'aria-valuemax', to);
      setAttribute(meter, 'aria-valuenow', position);
      setAttribute(meter, 'aria-valuetext', values[axis.position].text);
    },
  };
}
