// The findings that come of checking one file, which for a unit are those of its whole project.
import { checkTarget } from '../../language/check';
import { problemOfFile, type Diagnostic } from '../../language/diagnostics/diagnostic';
import { t } from '../../language/i18n';
import { LIMITS } from '../../language/limits';
import { append } from '../../language/maps';
import { isProjectFile, roleOf } from '../../language/project/file-kinds';
import { UnreadableError } from '../../language/project/file-system';
import { ancestorsOf, fileName, folderOf } from '../../language/project/paths';
import { likenessOfFile } from '../../language/project/recognize';
import { TargetError, type Target } from '../../language/project/target';
import { checkUnit } from '../../language/qcl/check';
import type { Project } from '../../language/qcl/semantics/model';
import { unitsOf } from '../../language/qcl/semantics/units';
import type { Documents } from '../workspace/documents';
import { claimedLanguage } from '../workspace/language-of';

export interface Report {
  /** Has each file that it speaks for. A unit is checked when it is first asked for, so the edited one need not wait. */
  readonly findings: ReadonlyMap<string, () => readonly Diagnostic[]>;
  /** It goes stale with any of these files, and with any unit in one of these folders. */
  readonly dependsOn: ReadonlySet<string>;
}

export function reportOn(documents: Documents, path: string): Report {
  const { files, diagnostics, project, dependsOn = [] } = examine(documents, path);
  const canonical = (file: string): string => documents.uris.canonical(file);
  const known = new Map(files.map((file) => [canonical(file), [] as Diagnostic[]]));
  for (const diagnostic of diagnostics) append(known, canonical(diagnostic.file), diagnostic);
  const units = new Map(project && unitsOf(project).map((unit) => [canonical(unit.file), unit]));
  const findings = new Map<string, () => readonly Diagnostic[]>();
  for (const [file, first] of known) {
    const unit = units.get(file);
    let all: Diagnostic[] | undefined;
    findings.set(file, () => (all ??= project && unit ? [...first, ...checkUnit(project, unit)] : first));
  }
  return { findings, dependsOn: new Set([...findings.keys(), ...dependsOn.map(canonical)]) };
}

interface Examined {
  readonly files: readonly string[];
  /** Apart from those of the units of `project`. */
  readonly diagnostics: readonly Diagnostic[];
  readonly project?: Project;
  readonly dependsOn?: readonly string[];
}

function examine(documents: Documents, path: string): Examined {
  const document = documents.opened.get(path);
  const language = claimedLanguage(path, document?.languageId);
  // An open document is always answered, so that a client knows that it was seen.
  const nothing = { files: document ? [path] : [], diagnostics: [] };
  try {
    if (document?.isTooLarge) return language ? { files: [path], diagnostics: [tooLarge(path)] } : nothing;
    if (isProjectFile(path)) return examineProjectFile(documents, path);
    if (language === 'qcl') {
      const target = documents.targetOfUnit(path);
      // An empty or doubtful file that nobody has open, and that has no project, may well be another tool's.
      const isStray = target.problems.at(0)?.code === 'no-project' && !document;
      return isStray && likenessOfFile(documents.workspace.sources, path) !== 'qcl' ? nothing : examineTarget(target);
    }
    const source = documents.load(path);
    if (source?.kind !== 'test') return source?.kind === 'blocks' ? examineTarget(source.program) : nothing;
    const { diagnostics, target } = source.bound;
    return { files: [path], diagnostics, dependsOn: [...ancestorsOf(path), ...(target ? groundsOf(target) : [])] };
  } catch (error) {
    if (error instanceof TargetError) return nothing;
    if (!(error instanceof UnreadableError)) throw error;
    const project = roleOf(path) && documents.workspace.projectIn(folderOf(path));
    if (project) return examineTarget(project);
    const isSurelyOurs = language !== undefined && language !== 'qcl';
    return isSurelyOurs ? { files: [path], diagnostics: [problemOfFile(path, 'bad-project', error.message)] } : nothing;
  }
}

function examineProjectFile({ workspace }: Documents, path: string): Examined {
  const project = workspace.projectIn(folderOf(path));
  if (project) return { ...examineTarget(project), files: [path, ...filesOf(project)] };
  return { files: [path], diagnostics: workspace.projectFileIn(folderOf(path)).problems, dependsOn: [folderOf(path)] };
}

function examineTarget(target: Target): Examined {
  const place = { files: filesOf(target), dependsOn: groundsOf(target) };
  if (target.kind === 'blocks') return { ...place, diagnostics: checkTarget(target) };
  // With its units taken away, what is left is the problems of the project as a whole.
  return { ...place, diagnostics: checkTarget({ ...target, config: undefined, tasks: [] }), project: target };
}

function groundsOf(target: Target): string[] {
  return target.kind === 'qcl' ? [target.folder, ...filesOf(target).map(folderOf)] : [target.file];
}

function filesOf(target: Target): string[] {
  return target.kind === 'qcl' ? unitsOf(target).map((unit) => unit.file) : [target.file];
}

function tooLarge(path: string): Diagnostic {
  const message = t(
    '{0} is past the limit of {1} MB or {2} lines for one file.',
    fileName(path),
    LIMITS.fileBytes / 2 ** 20,
    LIMITS.fileLines,
  );
  return problemOfFile(path, 'limit-exceeded', message);
}
