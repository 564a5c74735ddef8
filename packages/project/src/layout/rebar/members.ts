// The applications of a rebar project, each with the configuration that holds for it.
import { join, resolve } from 'node:path';
import { atom, list, type Term } from '@erlint/syntax';
import { gitIgnoreBelow } from '../../files/gitignore.js';
import { foldersDownTo, isWithin } from '../../files/paths.js';
import { foldersMatching } from '../../files/wildcard.js';
import { consult } from '../../options/consult.js';
import { elementsOf, keyOf, nameOf, namesOf } from '../../options/proplists.js';
import { applicationAt, looksLikeApplication } from '../applications.js';
import { isAside, isOwnFolder } from '../folder-roles.js';
import type { Application, LayoutContext } from '../layout.js';
import {
  configOf,
  foldersIn,
  listIn,
  merge,
  withOverrides,
  withProfiles,
  type RebarConfig,
} from './config.js';
import { Script } from './script.js';

const DEFAULT_APPLICATION_FOLDERS = ['apps/*', 'lib/*', '.'];
/** Where a script spells one of these out and rebar.config lacks it, the script is taken at its word. */
const KEYS_TAKEN_FROM_SCRIPTS = [
  'deps_dir',
  'lib_dirs',
  'minimum_otp_vsn',
  'require_min_otp_vsn',
  'require_otp_vsn',
];

/** A folder with its configuration, for an ordinary build and for the tests. */
export interface Member {
  readonly folder: string;
  readonly application: Application | undefined;
  readonly config: RebarConfig;
  readonly testConfig: RebarConfig;
  /** Its own, then the umbrella's. */
  readonly scripts: readonly Script[];
}

interface Written {
  readonly config: RebarConfig;
  readonly script: Script | undefined;
}

export class Members {
  readonly top: Member;
  readonly all: readonly Member[];
  /** Whether it is laid out for rebar 2, which names its applications in `sub_dirs` and builds each in its own folder. */
  readonly isRebar2: boolean;
  readonly configFile: string;
  private readonly written: Written;
  private readonly origins = new Map<Term, string>();

  constructor(
    private readonly context: LayoutContext,
    readonly root: string,
    readonly profiles: readonly string[],
  ) {
    this.configFile = resolve(root, context.env.REBAR_CONFIG || 'rebar.config');
    this.written = this.read(this.configFile);
    const top = this.memberAt(root);
    const subfolders = this.subfolders(top).filter((folder) => folder !== root);
    this.isRebar2 = subfolders.length > 0;

    const patterns = top.config.has('project_app_dirs')
      ? namesOf(listIn(top.config, 'project_app_dirs'))
      : DEFAULT_APPLICATION_FOLDERS;
    const others = [...new Set([...this.matching(patterns), ...subfolders])]
      .filter((folder) => folder !== root)
      .map((folder) => this.memberAt(folder))
      .filter(
        ({ folder, application }) => application?.resourceFile !== undefined || subfolders.includes(folder),
      );
    // A root without a resource file is no application, unless it has sources and only lacks that file.
    const hasSources =
      context.files.has(root, 'src') && !others.some(({ folder }) => isWithin(join(root, 'src'), folder));
    this.top =
      top.application?.resourceFile !== undefined || hasSources ? top : { ...top, application: undefined };
    this.all = [...others, this.top];
  }

  /** The file that an option is written in, and the profile or override there. */
  originOf(option: Term): string {
    return this.origins.get(option) ?? this.context.shown(this.configFile);
  }

  private read(path: string): Written {
    const { files, shown } = this.context;
    const entries = consult(files, path) ?? [];
    for (const entry of entries) this.noteOrigins(entry, shown(path));
    const script = Script.at(files, `${path}.script`);
    const spelt = script?.tuples(...KEYS_TAKEN_FROM_SCRIPTS) ?? [];
    const folders = (script?.tuples('src_dirs', 'extra_src_dirs') ?? []).flatMap((entry) =>
      entry.type === 'tuple' ? elementsOf(entry.elements[1]) : [],
    );
    const more: RebarConfig = new Map(folders.length > 0 ? [['extra_src_dirs', list(folders)]] : []);
    return { config: merge(configOf([...spelt, ...entries]), more), script };
  }

  private noteOrigins(term: Term, origin: string): void {
    this.origins.set(term, origin);
    if (term.type !== 'tuple' && term.type !== 'list') return;
    const key = term.type === 'tuple' ? nameOf(keyOf(term)) : undefined;
    const [, value] = term.elements;
    if (key === 'profiles' && value?.type === 'list') {
      for (const one of value.elements)
        this.noteOrigins(one, `${origin}, profile ${nameOf(keyOf(one)) ?? ''}`);
    } else {
      const inner = /^overrides$|_compile_opts$/.test(key ?? '') ? `${origin}, ${key ?? ''}` : origin;
      for (const one of term.elements) this.noteOrigins(one, inner);
    }
  }

  private memberAt(folder: string): Member {
    const { written: top, profiles } = this;
    const own = folder === this.root ? undefined : this.read(join(folder, 'rebar.config'));
    const written = own ? merge(top.config, own.config) : top.config;
    const sources = namesOf(sourceFolders(withProfiles(written, profiles)));
    const application = applicationAt(this.context.files, folder, sources);
    const under = (inForce: readonly string[]): RebarConfig => {
      const overrides = own ? listIn(withProfiles(top.config, inForce), 'overrides') : [];
      return withProfiles(withOverrides(written, overrides, application.name), inForce);
    };
    return {
      folder,
      application,
      config: under(profiles),
      testConfig: under([...new Set([...profiles, 'test'])]),
      scripts: [own?.script, top.script].filter((script) => script !== undefined),
    };
  }

  /** The applications that `sub_dirs` names, that a script may name, or that `src` holds in place of modules. */
  private subfolders({ config, application, scripts: [script] }: Member): string[] {
    const { root, context } = this;
    const { files } = context;
    const named = this.matching(namesOf(listIn(config, 'sub_dirs')));
    const guessed = script?.mentions(/^(sub_dirs|project_app_dirs)$/)
      ? this.matching([
          '*',
          '*/*',
          ...script.strings().filter((text) => /^\w[\w./*-]*$/.test(text) && !text.includes('**')),
        ])
      : this.matching(application?.resourceFile === undefined ? ['src/*'] : []).filter(
          (folder) =>
            applicationAt(files, folder).resourceFile !== undefined || files.has(folder, 'rebar.config'),
        );
    const ignored = gitIgnoreBelow(files, root);
    const isOwn = (folder: string): boolean =>
      isWithin(root, folder) &&
      !isAside(root, folder) &&
      !files.has(folder, '.git') &&
      foldersDownTo(root, folder).every((one) => isOwnFolder(files, ignored, one));
    return [...new Set([...named, ...guessed])].filter(
      (folder) => looksLikeApplication(files, folder) && (named.includes(folder) || isOwn(folder)),
    );
  }

  private matching(patterns: readonly string[]): string[] {
    return patterns.flatMap((pattern) => foldersMatching(this.context.files, this.root, pattern));
  }
}

export function sourceFolders(config: RebarConfig, forTests = false): readonly Term[] {
  const given = foldersIn(config, 'src_dirs', forTests);
  return given.length > 0 ? given : [atom('src')];
}
