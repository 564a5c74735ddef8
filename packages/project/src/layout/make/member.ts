import { basename, join, resolve } from 'node:path';
import { ErlintError, type Obstacle } from '@erlint/core';
import type { Files } from '../../files/files.js';
import { isWithin } from '../../files/paths.js';
import { parseErlcFlags } from '../../options/erlc-flags.js';
import {
  includeOption,
  optionsFrom,
  overriding,
  withoutOption,
  type Options,
} from '../../options/options.js';
import { unreadable, type BuildTool, type LayoutContext } from '../layout.js';
import { Makefile, type Inclusion } from './makefile.js';
import { statementsOf, type Statement } from './statements.js';

/** What including erlang.mk does to the variables that matter here: before its early plugins, and after them. */
const START_OF_ERLANG_MK = statementsOf(`
  ERLANG_MK_FILENAME = erlang.mk
  PROJECT ?= $(notdir $(CURDIR))
  PLATFORM ?= ${process.platform === 'win32' ? 'msys2' : process.platform}
  export APPS_DIR ?= $(CURDIR)/apps
  export DEPS_DIR ?= $(CURDIR)/deps`);
const REST_OF_ERLANG_MK = statementsOf(`
  WARNINGS_OF_ERLANG_MK = +warn_export_vars +warn_shadow_vars +warn_obsolete_guard
  ERLC_OPTS ?= -Werror $(WARNINGS_OF_ERLANG_MK)
  TEST_ERLC_OPTS ?= $(WARNINGS_OF_ERLANG_MK)
  TEST_ERLC_OPTS += -DTEST=1
  TEST_DIR ?= $(CURDIR)/test`);
/** These add targets, and leave the compiler's options alone. */
const HARMLESS_PLUGINS =
  /^(ci\.erlang\.mk|elvis[._]mk|hexer[._]mk|coveralls\.mk|lfe\.mk|relflow|reload[._]mk)$/;
const MAX_INCLUDES = 200;

export interface MakeBuild extends LayoutContext {
  readonly tool: BuildTool;
  /** Nothing for a file that is not there. */
  readonly statementsIn: (path: string) => readonly Statement[] | undefined;
}

/** One application of an erlang.mk project, as its Makefile describes it. */
export class Member {
  readonly makefile: Makefile;
  private readonly included = new Set<string>();
  /** The first included file that could not be read. */
  private unfollowed: Obstacle | undefined;

  constructor(
    private readonly build: MakeBuild,
    readonly folder: string,
    parent?: Member,
  ) {
    this.makefile = new Makefile(build.files, folder, (inclusion) => this.include(inclusion));
    if (parent) this.makefile.inherit(parent.makefile);
    this.include({ path: this.path, isOptional: true });
    // For a Makefile that names erlang.mk in a way that cannot be followed.
    this.includeErlangMk();
  }

  get path(): string {
    return makefileIn(this.build.files, this.folder) ?? join(this.folder, 'Makefile');
  }

  folderIn(variable: string): string {
    return resolve(this.folder, this.makefile.words(variable)[0] ?? variable);
  }

  optionsIn(variable: string): Options {
    const { folder, makefile } = this;
    const origin = `${variable} of ${this.build.shown(this.path)}`;
    const unknown = makefile.isKnown(variable) ? this.unfollowed : unreadable(`only make can tell ${origin}`);
    const includes = optionsFrom('erlang.mk', [join(folder, 'include'), folder].map(includeOption));
    try {
      const given = overriding(
        [],
        optionsFrom(origin, parseErlcFlags(makefile.words(variable), folder).options),
      );
      // What cannot be read may switch a warning off.
      return {
        known: [...(unknown ? withoutOption(given, 'warnings_as_errors') : given), ...includes],
        unknown,
      };
    } catch (error) {
      if (!(error instanceof ErlintError)) throw error;
      // The shell may yet make sense of it, as of `-DVSN=$$VERSION`.
      return { known: includes, unknown: unreadable(`${origin} cannot be read: ${error.message}`) };
    }
  }

  private include({ path, isOptional }: Inclusion): void {
    const { statementsIn, shown } = this.build;
    if (path === undefined) {
      this.unfollowed ??= unreadable(`only make can tell what ${shown(this.path)} includes`);
    } else if (basename(path) === 'erlang.mk') {
      this.includeErlangMk();
    } else if (!this.included.has(path) && this.included.size < MAX_INCLUDES) {
      this.included.add(path);
      const statements = statementsIn(path);
      if (statements) this.makefile.run(statements, path);
      else if (!isOptional) this.unfollowed ??= this.whyAbsent(path);
    }
  }

  private whyAbsent(path: string): Obstacle {
    const cause = `${this.build.shown(path)} may add options, and is not there`;
    return isWithin(this.folderIn('DEPS_DIR'), path)
      ? { cause, remedy: this.build.tool.toFetch }
      : unreadable(cause);
  }

  private includeErlangMk(): void {
    if (this.included.has('erlang.mk')) return;
    this.included.add('erlang.mk');
    this.makefile.run(START_OF_ERLANG_MK);
    this.includePlugins('DEP_EARLY_PLUGINS', 'early-plugins.mk');
    this.makefile.run(REST_OF_ERLANG_MK);
    this.includePlugins('DEP_PLUGINS', 'plugins.mk');
  }

  /** A plugin is a dependency's name, or a path that starts with one or with the project's own. */
  private includePlugins(variable: string, defaultFile: string): void {
    for (const plugin of this.makefile.words(variable)) {
      const [owner = '', ...rest] = plugin.split('/');
      if (HARMLESS_PLUGINS.test(owner)) continue;
      const isOwn = owner === this.makefile.words('PROJECT')[0];
      const home = isOwn ? this.folder : join(this.folderIn('DEPS_DIR'), owner);
      const isThere = this.build.files.foldersIn(home).length + this.build.files.filesIn(home).length > 0;
      this.include({ path: join(home, rest.join('/') || defaultFile), isOptional: isThere });
    }
  }
}

export function makefileIn(files: Files, folder: string): string | undefined {
  const name = ['GNUmakefile', 'makefile', 'Makefile'].find((one) => files.has(folder, one));
  return name && join(folder, name);
}
