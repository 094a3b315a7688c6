import '@vscode/codicons/dist/codicon.css';
import { config, t } from '@vscode/l10n';
import 'uplot/dist/uPlot.min.css';
import type { MachineInfo } from '../../../simulator/debug/protocol';
import { button, element, icon } from './dom';
import { rememberFocus } from './focus';
import { act, connect } from './host';
import { MachinePage } from './machine-page';
import './styles/page.css';
import './styles/values.css';
import './styles/axis.css';
import './styles/scope.css';

let page: MachinePage | undefined;

connect((news) => {
  if (news.type === 'language') config({ contents: news.bundle });
  else if (news.type === 'machine') showMachine(news.info);
  else if (news.type === 'scope') page?.scope.configure(news.setup);
  else page?.refresh();
});

rememberFocus();
// A section that has been unfolded needs its values, and a canvas has to be painted again in a new theme.
document.addEventListener('toggle', () => page?.refresh(), true);
new MutationObserver(() => page?.scope.screen.paint()).observe(document.documentElement, {
  attributeFilter: ['style'],
});

function showMachine(info: MachineInfo | undefined): void {
  if (!info && page) return page.end(invitation(t('The run has ended.'), t('Run again')));
  const old = page;
  old?.dispose();
  page = info && new MachinePage(info);
  const text = t('No machine is running. Open a program and press F5 to run it on the simulator.');
  document.body.replaceChildren(page?.element ?? invitation(text, t('Start')));
  if (old && page) page.foldLike(old);
  page?.refresh();
}

function invitation(text: string, label: string): HTMLElement {
  const start = button({ class: 'primary' }, () => act('command', { name: 'start' }), icon('debug-start'), label);
  return element('div', { class: 'invitation', role: 'status' }, element('p', {}, text), start);
}
