import { type Diagnostic, Findings } from '../diagnostics/diagnostic';
import { applyLevels } from '../diagnostics/levels';
import { kept } from '../maps';

import { teamOf } from './flow/team';
import { withDeclarationFixes } from './rules/support/declare-variable';
import { checkDeviceFields } from './rules/bad-declaration-fields';
import { reportOn } from './check-flow';
import { checkWriters } from './rules/multiple-writers';
import { checkResources } from './rules/resource-conflict';
import { checkPrecedence } from './rules/unclear-precedence';
import { checkUnused } from './rules/unused';
import { checkAddresses } from './rules/bad-declaration-addresses';
import type { Project, Scope, Unit } from './semantics/model';
import { unitsOf } from './semantics/units';

const checked = new WeakMap<Unit, readonly Diagnostic[]>();

/** The findings of every unit, in the order of the units and then of their lines. */
export function checkProject(project: Project): Diagnostic[] {
  return unitsOf(project).flatMap((unit) => checkUnit(project, unit));
}

/** The findings in one of the project's units. Only that unit's flow is followed. */
export function checkUnit(project: Project, unit: Unit): Diagnostic[] {
  const team = teamOf(project);
  const turn = project.tasks.indexOf(unit);
  const findings = new Findings(unit.file);
  checkUnused(unit, project, findings);
  if (turn >= 0) checkWriters(team, turn, findings);
  const followed = turn >= 0 ? reportOn(team, turn).findingsIn(team) : [];
  const inText = kept(checked, unit, () => checkText(unit, project.config?.scope));
  const all = [...inText, ...followed, ...findings.all];
  return applyLevels(all, unit.syntax.lines, project.settings.rules);
}

/** What a unit's text shows without any other task's. */
function checkText(unit: Unit, config: Scope | undefined): readonly Diagnostic[] {
  const findings = new Findings(unit.file);
  checkDeviceFields(unit.scope, findings);
  checkAddresses(unit.scope, config, findings);
  checkResources(unit.scope, config, findings);
  checkPrecedence(unit.syntax, findings);
  return [...withDeclarationFixes(unit, config), ...findings.all];
}
