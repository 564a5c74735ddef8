import { hashOf, type FileSystem, type Scratch } from '@erlint/project';

type Look =
  | readonly [how: 'read', path: string, limit: number | null]
  | readonly [how: 'list' | 'realPath', path: string];

/** A look at the disk, as JSON, and a digest of what it showed. */
export type Sighting = readonly [look: string, digest: string];

/** A file system that notes all that it shows. A run that would be shown the same again would end the same. */
export class WitnessedDisk implements FileSystem {
  /** False once something has changed between two looks. */
  isSteady = true;
  private readonly digests = new Map<string, string>();
  private untold: Sighting[] = [];

  constructor(private readonly base: FileSystem) {}

  read(path: string, limit?: number, scratch?: Scratch): Uint8Array | undefined {
    return this.noted(['read', path, limit ?? null], this.base.read(path, limit, scratch));
  }

  list(path: string): ReturnType<FileSystem['list']> {
    return this.noted(['list', path], this.base.list(path));
  }

  realPath(path: string): string | undefined {
    return this.noted(['realPath', path], this.base.realPath(path));
  }

  get sightings(): Sighting[] {
    return [...this.digests];
  }

  /** Those since the last call. */
  takeNew(): Sighting[] {
    const { untold } = this;
    this.untold = [];
    return untold;
  }

  add(sighting: Sighting): void {
    const [look, digest] = sighting;
    const earlier = this.digests.get(look);
    if (earlier === undefined) {
      this.digests.set(look, digest);
      this.untold.push(sighting);
    } else if (earlier !== digest) {
      this.isSteady = false;
    }
  }

  private noted<Shown extends Sight>(look: Look, shown: Shown): Shown {
    this.add([JSON.stringify(look), digestOf(shown)]);
    return shown;
  }
}

export function showsAgain(files: FileSystem, [text, digest]: Sighting, scratch: Scratch): boolean {
  // `noted` wrote it.
  const look = JSON.parse(text) as Look;
  const shown =
    look[0] === 'read' ? files.read(look[1], look[2] ?? undefined, scratch) : files[look[0]](look[1]);
  return digestOf(shown) === digest;
}

type Sight = Uint8Array | ReturnType<FileSystem['list' | 'realPath']>;

function digestOf(shown: Sight): string {
  if (shown === undefined || typeof shown === 'string') return shown ?? '';
  if (shown instanceof Uint8Array) return hashOf(shown);
  return hashOf(shown.map(({ name, kind, isLink }) => `${name}/${kind}${isLink ? '@' : ''}/`).join(''));
}
