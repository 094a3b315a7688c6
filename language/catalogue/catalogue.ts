import { nearestSpelling } from '../text/spelling';
import type { Command, DeviceDescription, Member, PlantSetting } from './description';
import { BUILT_IN_DEVICES } from './devices';

interface Named {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly misreadings?: readonly string[];
}

/** Entries by name, whatever the letter case. */
class Table<Entry extends Named> {
  private readonly byName = new Map<string, Entry>();

  constructor(readonly all: readonly Entry[]) {
    for (const entry of all) {
      for (const name of [entry.name, ...(entry.aliases ?? [])]) this.byName.set(name.toLowerCase(), entry);
    }
  }

  get(name: string): Entry | undefined {
    return this.byName.get(name.toLowerCase());
  }

  /** The entry that `name` is a known misreading of. */
  misread(name: string): Entry | undefined {
    const lower = name.toLowerCase();
    return this.all.find((entry) => entry.misreadings?.some((misreading) => misreading.toLowerCase() === lower));
  }

  /** What an unknown name was probably meant to be. */
  suggest(name: string): string | undefined {
    return (
      this.misread(name)?.name ??
      nearestSpelling(
        name,
        this.all.map((entry) => entry.name),
      )
    );
  }
}

export class DeviceType {
  readonly name: string;
  readonly misreadings?: readonly string[];
  /** Whether its members and commands are known. */
  readonly described: boolean;
  readonly members: Table<Member>;
  readonly commands: Table<Command>;
  readonly plant: Table<PlantSetting>;

  constructor(readonly description: DeviceDescription) {
    this.name = description.type;
    this.misreadings = description.misreadings;
    this.described = description.members !== undefined;
    this.members = new Table(description.members ?? []);
    this.commands = new Table(description.commands ?? []);
    this.plant = new Table(description.plant ?? []);
  }
}

export type Catalogue = Table<DeviceType>;

export const BUILT_IN_CATALOGUE: Catalogue = new Table(
  BUILT_IN_DEVICES.map((description) => new DeviceType(description)),
);

export function isBuiltInCommand(name: string): boolean {
  return BUILT_IN_CATALOGUE.all.some((type) => type.commands.get(name));
}

/** A user's description replaces a built-in one of the same type. */
function extendCatalogue(descriptions: readonly DeviceDescription[]): Catalogue {
  const own = new Table(descriptions.map((description) => new DeviceType(description)));
  return new Table([...BUILT_IN_CATALOGUE.all.filter((type) => !own.get(type.name)), ...own.all]);
}

const catalogues = new WeakMap<
  DeviceDescription,
  { descriptions: readonly DeviceDescription[]; catalogue: Catalogue }
>();

/** The same descriptions give the same catalogue, so that an edit to one unit does not resolve all of them again. */
export function catalogueOf(descriptions: readonly DeviceDescription[]): Catalogue {
  if (descriptions.length === 0) return BUILT_IN_CATALOGUE;
  let known = catalogues.get(descriptions[0]);
  if (
    known?.descriptions.length !== descriptions.length ||
    known.descriptions.some((entry, index) => entry !== descriptions[index])
  ) {
    catalogues.set(descriptions[0], (known = { descriptions, catalogue: extendCatalogue(descriptions) }));
  }
  return known.catalogue;
}
