// qmove.json, and the device descriptions that it names.
import { problemOfSetting } from '../blocks/cylinder-settings';
import { resolveBoardName } from '../blocks/outside-names';
import type { DeviceDescription } from '../catalogue/description';
import { deviceDescriptionSchema } from '../catalogue/description-schema';
import { catching } from '../catching';
import { Findings, problemOfFile, type Diagnostic } from '../diagnostics/diagnostic';
import { t } from '../i18n';
import type { Unit } from '../qcl/semantics/model';
import { symbolsOf } from '../qcl/semantics/units';
import { nearestSpelling } from '../text/spelling';
import { PROJECT_FILE } from './file-kinds';
import { UnreadableError } from './file-system';
import { JsonFile, type JsonPath } from './json-file';
import { fileName } from './paths';
import type { Settings } from './settings';
import { settingsSchema } from './settings-schema';
import type { Sources } from './sources';

const BOARD_AXIS = /^A[12]$/i;
const NO_SETTINGS: Settings = {};
const parseSettings = (path: string, text: string): JsonFile<Settings> => new JsonFile(path, text, settingsSchema);
const parseDescription = (path: string, text: string): JsonFile<DeviceDescription> =>
  new JsonFile(path, text, deviceDescriptionSchema);

/** A folder's qmove.json, whether it has one or not. A faulty one is reported, and counts as empty. */
export class ProjectFile {
  readonly problems: Diagnostic[] = [];
  readonly settings: Settings;
  readonly path?: string;
  private readonly json?: JsonFile<Settings>;

  constructor(
    private readonly sources: Sources,
    readonly folder: string,
  ) {
    this.path = sources.find(folder, PROJECT_FILE);
    this.json = this.path === undefined ? undefined : this.load(this.path, parseSettings);
    this.settings = this.json?.content ?? NO_SETTINGS;
  }

  /** The file that an entry names, with or without its extension. */
  locate(place: JsonPath, name: string, extension: string): string | undefined {
    const path = this.sources.find(this.folder, name) ?? this.sources.find(this.folder, name + extension);
    if (path === undefined) {
      const meant = nearestSpelling(name, this.sources.filesIn(this.folder).map(fileName));
      this.report(place, 'value', t('There is no file {0}.', name), meant);
    }
    return path;
  }

  descriptions(): DeviceDescription[] {
    return (this.settings.devices ?? []).flatMap((name, index) => {
      const path = this.locate(['devices', index], name, '.json');
      return (path === undefined ? undefined : this.load(path, parseDescription)?.content) ?? [];
    });
  }

  /** `A1` and `A2` are left to a block program, which may share the folder. */
  checkPlant(units: readonly Unit[]): void {
    const devices = symbolsOf(units).filter((symbol) => symbol.kind === 'device');
    for (const [name, settings] of Object.entries(this.settings.plant ?? {})) {
      const device = devices.find((symbol) => symbol.name.toUpperCase() === name.toUpperCase());
      if (!device && !BOARD_AXIS.test(name)) {
        this.report(
          ['plant', name],
          'key',
          t('The project has no device {0}.', name),
          nearestSpelling(
            name,
            devices.map((symbol) => symbol.name),
          ),
        );
      }
      for (const [key, value] of device ? Object.entries(settings) : []) {
        const setting = device?.type?.plant.get(key);
        if (!setting)
          this.report(
            ['plant', name, key],
            'key',
            t('The plant of {0} has no setting {1}.', name, key),
            device?.type?.plant.suggest(key),
          );
        else if (value < (setting.min ?? -Infinity))
          this.report(['plant', name, key], 'value', t('{0} cannot be below {1}.', key, setting.min ?? 0));
      }
    }
  }

  /** For a folder with no QCL project, where `A1` and `A2` can only be the board's. */
  checkBoardPlant(): void {
    for (const [axis, settings] of Object.entries(withBoardPlantOnly(this.settings).plant ?? {})) {
      for (const [key, value] of Object.entries(settings)) {
        const named = resolveBoardName([axis, 'plant', key]);
        if ('code' in named) this.report(['plant', axis, key], 'key', named.message, named.suggestion);
        const problem = 'setting' in named ? problemOfSetting(named.name, named.setting, value) : undefined;
        if (problem) this.report(['plant', axis, key], 'value', problem);
      }
    }
  }

  private report(place: JsonPath, part: 'key' | 'value', message: string, suggestion?: string): void {
    if (!this.json) return;
    const findings = new Findings(this.json.findings.file);
    findings.reportUnknown('bad-project', this.json.spanOf(place, part), message, suggestion && `"${suggestion}"`);
    this.problems.push(...findings.all);
  }

  private load<Content>(
    path: string,
    parse: (path: string, text: string) => JsonFile<Content>,
  ): JsonFile<Content> | undefined {
    const json = catching(UnreadableError, () => this.sources.derive(path, parse));
    if (json instanceof UnreadableError)
      return void this.problems.push(problemOfFile(path, 'bad-project', json.message));
    this.problems.push(...json.findings.all);
    return json;
  }
}

/** For a block program whose qmove.json also serves a QCL project: the other plants are that project's. */
export function withBoardPlantOnly(settings: Settings): Settings {
  const plant = Object.entries(settings.plant ?? {}).filter(([name]) => BOARD_AXIS.test(name));
  return { ...settings, plant: Object.fromEntries(plant) };
}
