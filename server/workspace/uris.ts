// The protocol names a file by URI, in many spellings. The rest of the product names it by one path.
import type { Location as LspLocation } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { extensionOf, fileName, folderOf, isAbsolute, normalizePath } from '../../language/project/paths';
import type { Location } from '../../language/text/span';
import { rangeOf } from '../ranges';

/** A buffer that is no file gets a folder of its own under this one, which no disk has. */
const BUFFERS = '/\0buffers';

export function isBuffer(path: string): boolean {
  return path.startsWith(BUFFERS);
}

export class Uris {
  /** As the client wrote them, for its open documents. */
  private readonly spellings = new Map<string, string>();
  /** Windows paths, by their lower case. */
  private readonly firstSeen = new Map<string, string>();

  pathOf(uri: string): string {
    const { scheme, authority, path } = URI.parse(uri);
    // `code NEW.MOD` opens an untitled buffer that already has its place.
    const hasPlace = scheme === 'untitled' && isAbsolute(path) && extensionOf(path) !== '';
    if (scheme !== 'file' && !hasPlace) return `${BUFFERS}/${encodeURIComponent(uri)}/${fileName(path) || scheme}`;
    const isRemote = scheme === 'file' && authority !== '' && authority !== 'localhost';
    const host = !isRemote ? '' : /^[a-z]:$/i.test(authority) ? authority : `//${authority}`;
    return this.canonical(normalizePath(host + path.replace(/^\/(?=\\)/, '')));
  }

  uriOf(path: string): string {
    return this.spellings.get(this.canonical(path)) ?? URI.file(path).toString();
  }

  locationOf({ file, span }: Location): LspLocation {
    return { uri: this.uriOf(file), range: rangeOf(span) };
  }

  /** Windows ignores letter case, so of the spellings of one path the first that we meet stands for all. */
  canonical(path: string): string {
    if (!/^([a-z]:|\/\/)/.test(path) || folderOf(path) === path) return path;
    let known = this.firstSeen.get(path.toLowerCase());
    if (known === undefined) {
      const folder = /^\/\/[^/]*$/.test(path) ? '//' : this.canonical(folderOf(path)).replace(/\/?$/, '/');
      this.firstSeen.set(path.toLowerCase(), (known = folder + fileName(path)));
    }
    return known;
  }

  remember(path: string, uri: string): void {
    this.spellings.set(path, uri);
  }

  forget(path: string): void {
    this.spellings.delete(path);
  }
}
