import { ignoring } from '../../language/catching';
import { ExplainedError } from '../../language/explained-error';
import { t } from '../../language/i18n';
import { hasTooManyLines, LIMITS } from '../../language/limits';
import { isProjectFile, isTestFile, roleOf } from '../../language/project/file-kinds';
import type { FileSystem } from '../../language/project/file-system';
import { folderOf, samePath } from '../../language/project/paths';
import type { Target } from '../../language/project/target';
import { Workspace } from '../../language/project/workspace';
import type { Project } from '../../language/qcl/semantics/model';
import { unitAt, unitsOf } from '../../language/qcl/semantics/units';
import { parseUnit } from '../../language/qcl/syntax/unit-parser';
import { loadTestFile } from '../../language/qtest/test-file';
import { FileIndex, type IndexEvents } from './file-index';
import { claimedLanguage } from './language-of';
import { type QclSource, type Source, testSource, unitSource } from './source';
import { isBuffer, Uris } from './uris';

interface OpenDocument {
  readonly languageId: string;
  readonly version: number;
  readonly isTooLarge: boolean;
}

/** Every file that the editor has open or has under its folders, and what each one is. */
export class Documents {
  readonly uris = new Uris();
  readonly workspace: Workspace;
  readonly index: FileIndex;
  readonly opened = new Map<string, OpenDocument>();

  constructor(fileSystem: FileSystem, events: IndexEvents) {
    this.workspace = new Workspace(fileSystem);
    this.index = new FileIndex(fileSystem, this.uris, events);
  }

  /** For the first text of a document, and for each later one. Gives its path. */
  open(uri: string, languageId: string, version: number, text: string): string {
    const path = this.uris.pathOf(uri);
    const isTooLarge = text.length > LIMITS.fileBytes || hasTooManyLines(text);
    this.uris.remember(path, uri);
    this.opened.set(path, { languageId, version, isTooLarge });
    // The parsers drop one byte-order mark. A client that sends it counts it as a column, which a second one then fills.
    const mark = text.startsWith('\ufeff') && !/\.json$/i.test(path) ? '\ufeff' : '';
    this.workspace.sources.open(path, isTooLarge ? '' : mark + text);
    return path;
  }

  close(uri: string): string {
    const path = this.uris.pathOf(uri);
    this.uris.forget(path);
    this.opened.delete(path);
    this.workspace.sources.close(path);
    return path;
  }

  hasOpenBeside(path: string): boolean {
    return [...this.opened.keys()].some((other) => folderOf(other) === folderOf(path));
  }

  /** Undefined for a file that is another tool's, or cannot be read. */
  sourceOf(path: string): Source | undefined {
    return ignoring(ExplainedError, () => this.load(path));
  }

  /** Throws UnreadableError and TargetError. */
  load(path: string): Source | undefined {
    const document = this.opened.get(path);
    if (document?.isTooLarge) return undefined;
    const language = claimedLanguage(path, document?.languageId);
    if (language === 'qmove-test') return testSource(loadTestFile(this.workspace, path));
    if (language === undefined && !this.workspace.isBlockProgram(path)) return undefined;
    const target = language === 'qcl' ? this.targetOfUnit(path) : this.workspace.blockProgram(path);
    if (target.kind === 'blocks') return { kind: 'blocks', file: path, lines: target.lines, program: target };
    const unit = unitAt(target, path);
    // One of several configurations is in no project, and is still worth editing.
    return unit ? unitSource(target, unit) : this.alone(path);
  }

  /** The units of a project, and the tests that run on it. */
  sourcesOf(project: Project): QclSource[] {
    const tests = [...new Set([...this.allFiles(), ...this.filesUnder(project.folder)])]
      .filter((path) => isTestFile(path) || this.opened.get(path)?.languageId === 'qmove-test')
      .map((path) => this.sourceOf(path))
      .filter((source) => source?.kind === 'test');
    const units = unitsOf(project).map((unit) => unitSource(project, unit));
    return [...units, ...tests.filter((source) => source.project === project)];
  }

  allFiles(): string[] {
    return [...new Set([...this.opened.keys(), ...this.index.complete().files])];
  }

  /** Throws UnreadableError and TargetError. */
  targetOfUnit(path: string): Target {
    if (isBuffer(path) || !roleOf(path)) return this.loneUnit(path);
    const target = this.workspace.targetOf(path);
    if (target.kind === 'blocks' || target.problems.at(0)?.code !== 'no-project') return target;
    // A qmove.json anywhere may list a unit that lies outside its own folder.
    const listing = [...this.index.files].filter(isProjectFile);
    const projects = listing.map((file) => this.workspace.projectIn(folderOf(file)));
    return projects.find((project) => project && unitAt(project, path)) ?? target;
  }

  private alone(path: string): QclSource {
    const project = this.loneUnit(path);
    return unitSource(project, unitsOf(project)[0]);
  }

  private loneUnit(path: string): Project {
    const role = roleOf(path) ?? this.workspace.sources.derive(path, roleByContent);
    const notice = t('This text is in no project. Save it beside a .CNF, as a .MOD, to have all its names checked.');
    return this.workspace.loneUnit(
      path,
      role,
      role === 'config' ? t('Save this text as a .CNF to start a project.') : notice,
    );
  }

  /** A project that was opened with no folder has its tests too. */
  private filesUnder(folder: string): Iterable<string> {
    if (this.index.covers(folder) || !samePath(this.workspace.projectIn(folder)?.folder ?? '', folder)) return [];
    const index = new FileIndex(this.workspace.sources.fileSystem, this.uris, { found() {}, skipped() {} });
    index.addRoot(folder);
    return index.complete().files;
  }
}

/** Declarations with no code are a configuration. */
function roleByContent(path: string, text: string): 'config' | 'task' {
  const { sections, statements } = parseUnit(path, text, 'task');
  return sections.length > 0 && statements.every(({ kind }) => kind === 'end') ? 'config' : 'task';
}
