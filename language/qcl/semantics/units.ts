import { samePath } from '../../project/paths';
import type { DataSymbol, Project, Unit } from './model';

export function unitsOf(project: Pick<Project, 'config' | 'tasks'>): Unit[] {
  return project.config ? [project.config, ...project.tasks] : [...project.tasks];
}

export function unitAt(project: Project, file: string): Unit | undefined {
  return unitsOf(project).find((unit) => samePath(unit.file, file));
}

export function symbolsOf(units: readonly Unit[]): DataSymbol[] {
  return units.flatMap((unit) => [...unit.scope.symbols.values()]);
}
