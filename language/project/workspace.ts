import { parseBlockProgram } from '../blocks/program';
import { looksLikeBlockProgram } from '../blocks/recognize';
import { ignoring } from '../catching';
import { problemOfFile } from '../diagnostics/diagnostic';
import { t } from '../i18n';
import { kept } from '../maps';
import type { Project } from '../qcl/semantics/model';
import { unitAt } from '../qcl/semantics/units';
import { isBinary } from '../text/lines';
import { isProjectFile, isQviewProject, PROJECT_FILE, roleOf } from './file-kinds';
import { type FileSystem, UnreadableError } from './file-system';
import { loadProject, loneUnit } from './load-project';
import { ancestorsOf, extensionOf, fileName, folderOf, normalizePath, samePath } from './paths';
import { ProjectFile, withBoardPlantOnly } from './project-file';
import { likenessOfFile } from './recognize';
import { Sources } from './sources';
import { TargetError, type Target } from './target';

/** Finds and loads targets. It gives the same object for a target until a file changes, and then redoes only what it must. */
export class Workspace {
  /** Where an editor puts unsaved text, and says what changed on disk. */
  readonly sources: Sources;
  private version = -1;
  private readonly folders = new Map<string, { projectFile: ProjectFile; project?: Project }>();
  private readonly files = new Map<string, Target>();

  constructor(fileSystem: FileSystem) {
    this.sources = new Sources(fileSystem);
  }

  /** `path` is a project's folder, any of its files, or a block program. Throws UnreadableError and TargetError. */
  targetOf(given: string): Target {
    const path = normalizePath(given);
    if (this.sources.kindOf(path) === 'folder') return this.targetOfFolder(path);
    const text = this.sources.read(path);
    if (roleOf(path)) return this.projectOfUnit(path);
    if (this.isBlockProgram(path)) return this.blockProgram(path);
    if (isProjectFile(path)) return this.targetOfFolder(folderOf(path));
    if (isQviewProject(path)) {
      throw new TargetError(
        t(
          '{0} is a Qview project file, which cannot be read. Export its units from Qview as text (.CNF and .MOD).',
          fileName(path),
        ),
      );
    }
    throw notOurs(path, text);
  }

  /** The project whose folder this is. */
  projectIn(folder: string): Project | undefined {
    return this.folder(folder).project;
  }

  /** A folder's qmove.json, or what stands for it where there is none. */
  projectFileIn(folder: string): ProjectFile {
    return this.folder(folder).projectFile;
  }

  /** Always for `.blk`, and for `.txt` by its content. Throws UnreadableError. */
  isBlockProgram(path: string): boolean {
    const extension = extensionOf(path);
    return extension === '.blk' || (extension === '.txt' && this.sources.derive(path, recognizeBlocks));
  }

  /** Those that can be read. */
  blockProgramsIn(folder: string): string[] {
    return this.sources.filesIn(folder).filter((path) => ignoring(UnreadableError, () => this.isBlockProgram(path)));
  }

  /** Takes the file as a block program whatever its name, with the nearest qmove.json at or above its folder. */
  blockProgram(path: string): Target {
    return this.remembered(path, () => {
      const folder = ancestorsOf(path).find((ancestor) => this.sources.find(ancestor, PROJECT_FILE)) ?? folderOf(path);
      const projectFile = new ProjectFile(this.sources, folder);
      const { settings, problems } = projectFile;
      const isShared = this.projectIn(folder) !== undefined;
      if (!isShared) projectFile.checkBoardPlant();
      const own = isShared ? withBoardPlantOnly(settings) : settings;
      return Object.assign(parseBlockProgram(path, this.sources.read(path), own), { problems });
    });
  }

  /** Takes the file as QCL that belongs to no project, whatever its name: an untitled buffer, say. */
  loneUnit(
    path: string,
    role: 'config' | 'task',
    notice = t('This unit has no .CNF beside it, so names that it does not declare are not checked.'),
  ): Project {
    const { settings } = this.projectFileIn(folderOf(path));
    return this.remembered(path, () =>
      loneUnit(this.sources, path, role, problemOfFile(path, 'no-project', notice), settings),
    ) as Project;
  }

  private targetOfFolder(folder: string): Target {
    this.sources.fileSystem.list(folder);
    const { project, projectFile } = this.folder(folder);
    if (project) return project;
    const programs = this.blockProgramsIn(folder);
    if (programs.length === 1) return this.blockProgram(programs[0]);
    if (programs.length > 1) throw new TargetError(t('{0} has several block programs. Name one of them.', folder));
    throw new TargetError(projectFile.problems.at(0)?.message ?? t('{0} has no .CNF and no block program.', folder));
  }

  private projectOfUnit(path: string): Project {
    // A qmove.json may list units in the folders below it.
    for (const folder of ancestorsOf(path)) {
      if (folder !== folderOf(path) && !this.sources.find(folder, PROJECT_FILE)) continue;
      const project = this.projectIn(folder);
      if (project && (unitAt(project, path) || project.problems.some((problem) => samePath(problem.file, path))))
        return project;
    }
    const likeness = likenessOfFile(this.sources, path);
    if (likeness === 'foreign' || likeness === 'doubtful') throw notOurs(path, this.sources.read(path));
    const role = roleOf(path) ?? 'task';
    if (!this.projectIn(folderOf(path))) return this.loneUnit(path, role);
    return this.loneUnit(
      path,
      role,
      t('This file is not part of the project in its folder: qmove.json does not name it.'),
    );
  }

  private folder(folder: string): { projectFile: ProjectFile; project?: Project } {
    this.dropStale();
    return kept(this.folders, folder, () => {
      const projectFile = new ProjectFile(this.sources, folder);
      return { projectFile, project: loadProject(this.sources, projectFile) };
    });
  }

  private remembered(path: string, load: () => Target): Target {
    this.dropStale();
    return kept(this.files, path, load);
  }

  private dropStale(): void {
    if (this.version === this.sources.version) return;
    this.version = this.sources.version;
    this.folders.clear();
    this.files.clear();
  }
}

function recognizeBlocks(_path: string, text: string): boolean {
  return looksLikeBlockProgram(text);
}

function notOurs(path: string, text: string): TargetError {
  const name = fileName(path);
  return new TargetError(
    isBinary(text)
      ? t('{0} is not a text file. Export the unit from Qview as text.', name)
      : t('{0} is neither a QCL unit nor a block program.', name),
  );
}
