// What the debugger and the panel list.
import { t } from '../../../language/i18n';
import type { DataSymbol, Project, Unit } from '../../../language/qcl/semantics/model';
import { symbolsOf, unitsOf } from '../../../language/qcl/semantics/units';
import type { Variable } from '../../machine/variable';
import type { DeviceView, VariableGroup } from '../../machine/views';
import type { Hardware } from '../hardware';
import { identify, isTerminal } from '../memory/symbols';
import { constantVariable } from './names';

export function variableGroups(project: Project, hardware: Hardware): VariableGroup[] {
  const all = symbolsOf(unitsOf(project));
  const variablesOf = (symbols: readonly DataSymbol[]): Variable[] =>
    symbols.flatMap((symbol) =>
      symbol.kind === 'variable' || symbol.kind === 'timer' ? [hardware.memory.storageOf(symbol).variable] : [],
    );
  const stored = (units: readonly Unit[]): Variable[] =>
    variablesOf(symbolsOf(units).filter((symbol) => symbol.kind !== 'variable' || !isTerminal(symbol)));
  const terminals = (section: 'INPUT' | 'OUTPUT'): Variable[] =>
    variablesOf(all.filter((symbol) => symbol.kind === 'variable' && symbol.section === section));
  const constants = all.flatMap((symbol) =>
    symbol.kind === 'constant' && symbol.constant ? [constantVariable(identify(symbol), symbol.constant)] : [],
  );
  const whenAny = (group: VariableGroup): VariableGroup[] => (group.variables.length > 0 ? [group] : []);
  return [
    ...project.tasks.flatMap((unit, task) =>
      whenAny({ name: unit.name, kind: 'variables', task, variables: stored([unit]) }),
    ),
    { name: t('Variables'), kind: 'variables', variables: stored(project.config ? [project.config] : []) },
    { name: t('Inputs'), kind: 'inputs', variables: terminals('INPUT') },
    { name: t('Outputs'), kind: 'outputs', variables: terminals('OUTPUT') },
    ...whenAny({ name: t('Constants'), kind: 'constants', variables: constants }),
    ...whenAny({ name: 'QMOVE', kind: 'other', variables: plainMembers('QMOVE', hardware) }),
  ];
}

export function deviceViews(project: Project, hardware: Hardware): DeviceView[] {
  return symbolsOf(unitsOf(project))
    .filter((symbol) => symbol.kind === 'device')
    .map((symbol) => {
      if (symbol.type?.described) return hardware.device(symbol).view;
      const { name, declaration } = symbol;
      const parameters = plainMembers(name, hardware);
      return { name, type: declaration.type.text, states: [], parameters, plant: [], commands: () => [] };
    });
}

function plainMembers(owner: string, hardware: Hardware): Variable[] {
  return hardware.plain.variables.filter(({ name }) => name.startsWith(`${owner}:`));
}
