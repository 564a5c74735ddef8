import type { ConfigLoader } from '@erlint/config';
import { hashOf, Scratch, type FileSystem } from '@erlint/project';
import { dirname } from 'node:path';
import { serialize } from 'node:v8';
import type { ProjectSetup } from '../linters/setup.js';
import type { Run } from '../run.js';
import type { CacheFolder } from './cache-folder.js';
import { showsAgain, type Sighting, type WitnessedDisk } from './sightings.js';

interface Record {
  readonly options: string;
  /** A file of each folder whose configuration was looked up, and what that came to. */
  readonly configured: readonly (readonly [path: string, signature: string])[];
  readonly sightings: readonly Sighting[];
  readonly run: Omit<Run, 'timings'>;
}

/**
 * The outcome of the last run over some folders, with every look at the disk that led to it. While those all show the
 * same, the layout of the project, each file's result and the conclusions stand, and none has to be worked out.
 */
export class LastRun {
  private readonly key: string;
  private readonly options: string;

  constructor(
    private readonly cache: CacheFolder,
    private readonly setup: ProjectSetup,
    private readonly loader: ConfigLoader,
  ) {
    this.key = JSON.stringify(['run', setup.workspace.paths]);
    // Build files can read any variable of the environment, so all of it counts.
    this.options = hashOf(serialize(setup.workspace));
  }

  async recall(files: FileSystem): Promise<Run | undefined> {
    // `remember` wrote it.
    const record = this.cache.read(this.key) as Record | undefined;
    if (record?.options !== this.options) return undefined;
    const scratch = new Scratch();
    if (!record.sightings.every((sighting) => showsAgain(files, sighting, scratch))) return undefined;
    const configured = await this.signaturesOf(record.configured.map(([path]) => path));
    const isSame = JSON.stringify(configured) === JSON.stringify(record.configured);
    return isSame ? { ...record.run, timings: new Map() } : undefined;
  }

  /** `consulted` are the files whose configuration had a say. */
  async remember(run: Run, disk: WitnessedDisk, consulted: readonly string[]): Promise<void> {
    if (!disk.isSteady || run.failures.length + run.refusals.length > 0) return;
    const oneOfEachFolder = new Map(consulted.map((path) => [dirname(path), path]));
    const configured = await this.signaturesOf([...oneOfEachFolder.values()]);
    const record: Record = { options: this.options, configured, sightings: disk.sightings, run };
    this.cache.write(this.key, record, this.setup.workspace.cwd);
  }

  private async signaturesOf(paths: readonly string[]): Promise<Record['configured']> {
    const configurations = await this.loader.forFiles(paths);
    return [...configurations].map(([path, { file, fingerprint, notices }]) => [
      path,
      [file, fingerprint, ...notices].join('\n'),
    ]);
  }
}
