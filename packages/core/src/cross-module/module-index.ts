import type { Release } from '@erlint/otp';
import type { ApplicationInfo, ModuleInfo, ProjectIndex, TermFileInfo } from '../rule/project-context.js';
import { otpModuleInfo, SummarizedModule } from './module-info.js';
import type { ModuleEntry, ProjectView } from './project-view.js';

export class ModuleIndex implements ProjectIndex {
  readonly #view: ProjectView;
  readonly #release: Release;
  readonly #byName = new Map<string, ModuleInfo | undefined>();
  readonly #byPath = new Map<string, ModuleInfo>();
  #modules: readonly ModuleInfo[] | undefined;

  constructor(view: ProjectView, release: Release) {
    this.#view = view;
    this.#release = release;
  }

  get modules(): readonly ModuleInfo[] {
    return (this.#modules ??= this.#view.ownModules().map((entry) => this.#infoOf(entry)));
  }

  get headers(): readonly string[] {
    return this.#view.ownHeaders();
  }

  get termFiles(): readonly TermFileInfo[] {
    return this.#view.termFiles();
  }

  module(name: string): ModuleInfo | undefined {
    if (!this.#byName.has(name)) this.#byName.set(name, this.#find(name));
    return this.#byName.get(name);
  }

  moduleAt(path: string): ModuleInfo {
    return this.#byPath.get(path) ?? this.#infoOf(this.#view.entryOf(path));
  }

  mayExist(name: string, caller: ModuleInfo): boolean {
    return this.#view.mayExist(name, caller.isTest);
  }

  application(name: string): ApplicationInfo | undefined {
    return this.#view.application(name);
  }

  #find(name: string): ModuleInfo | undefined {
    const [entry, twin] = this.#view.locate(name);
    // Which of two a call reaches depends on the code path.
    if (entry && twin) return new SummarizedModule({ ...entry, summary: () => undefined });
    if (entry) return this.#infoOf(entry);
    const inOtp = this.#release.module(name);
    return inOtp && otpModuleInfo(inOtp, this.#release);
  }

  #infoOf(entry: ModuleEntry): ModuleInfo {
    const info = this.#byPath.get(entry.path) ?? new SummarizedModule(entry);
    this.#byPath.set(entry.path, info);
    return info;
  }
}
