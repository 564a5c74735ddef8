import { behaviourInSource, conclude, kindOfFile, lintFile, lintModule, shortfallOf } from '@erlint/core';
import type {
  BehaviourInfo,
  ConfiguredRule,
  Diagnostic,
  LintResult,
  Missing,
  Obstacle,
  Rule,
  RuleContext,
  RuleFailure,
} from '@erlint/core';
import { standInHeader } from '@erlint/otp';
import { parseModule, parseTermFile, searchFolders, SourceFile } from '@erlint/syntax';
import type { Form, Host, ParsedModule, Problem } from '@erlint/syntax';
import { posix } from 'node:path';
import { fail } from './failure.js';
import { fixtureProject } from './fixture-project.js';
import type { Setup } from './setup.js';
import { Snapshot } from './snapshot.js';

/** Lints the files of one case, which exist in memory alone. A rule that throws or changes what it is shown fails. */
export class Sandbox {
  private readonly results = new Map<string, LintResult>();

  constructor(
    private readonly origin: string,
    private readonly files: ReadonlyMap<string, string>,
    private readonly setup: Setup,
  ) {}

  get modules(): string[] {
    return [...this.files.keys()].filter((path) => /\.(?:erl|escript)$/.test(path));
  }

  /** The modules, and then the files that only rules of the other views read. */
  get linted(): string[] {
    const isRead = (path: string): boolean => kindOfFile(path, this.setup.rules) !== 'module';
    return [...this.modules, ...[...this.files.keys()].filter(isRead)];
  }

  /** What the scanner, the preprocessor and the parser refuse is among the findings. */
  lint(path: string, text = this.files.get(path) ?? ''): Diagnostic[] {
    const own = this.lintAlone(path, text);
    const { release, rules } = this.setup;
    if (!rules.some(({ rule }) => rule.conclude)) return [...own.diagnostics];

    const results = new Map(this.linted.map((each) => [each, each === path ? own : this.lintAlone(each)]));
    const { diagnostics, failures } = conclude({
      release,
      project: fixtureProject(this.files, (each) => results.get(each)?.summary),
      linted: new Map([[path, rules]]),
      facts: new Map([...results].map(([each, { facts }]) => [each, facts])),
      coversHeader: (each) => each.endsWith('.hrl'),
    });
    if (failures.length > 0) fail(failures.map((failure) => this.describe(failure)));
    return [...own.diagnostics, ...[...diagnostics.values()].flat()];
  }

  private lintAlone(path: string, text = this.files.get(path) ?? ''): LintResult {
    const key = `${path}\0${text}`;
    const result = this.results.get(key) ?? this.runRules(path, text);
    this.results.set(key, result);
    return result;
  }

  private runRules(path: string, text: string): LintResult {
    const { release, compilerOptions } = this.setup;
    const kind = kindOfFile(path, this.setup.rules);
    const module = kind === 'module' ? this.parse(path, text) : undefined;
    const snapshots = new Map<Rule['reads'], Snapshot>();
    const watched = (configured: ConfiguredRule): ConfiguredRule => {
      const create = (context: RuleContext): ReturnType<typeof configured.rule.create> => {
        const { reads } = configured.rule;
        if (!snapshots.has(reads)) snapshots.set(reads, new Snapshot(context));
        return configured.rule.create(context);
      };
      return { ...configured, rule: { ...configured.rule, create } };
    };
    const environment = {
      behaviour: (name: string) => this.behaviour(name),
      whyMissing: this.whyMissing,
      isTest: path.split('/').includes('test'),
    };
    const job = { release, environment, rules: this.setup.rules.map(watched) };
    const source = new SourceFile(path, text);
    const { diagnostics, failures, ...rest } = module
      ? lintModule({ ...job, module, compilerOptions })
      : lintFile({ ...job, source, kind });
    const [changed] = [...snapshots.values()].flatMap((snapshot) => snapshot.findChange() ?? []);
    if (changed) fail([`${this.origin}: a rule changed ${changed}, which other rules share`]);
    if (failures.length > 0) fail(failures.map((failure) => this.describe(failure)));
    if (rest.notices) fail(rest.notices.map((notice) => `${this.origin}: ${notice}`));
    const forms = module?.forms ?? (kind === 'terms' ? parseTermFile(source).problems : []);
    const excused = new Set<Form>(shortfallOf(forms, environment).excused);
    return {
      ...rest,
      failures,
      diagnostics: [
        ...diagnostics,
        ...unreportedProblems(
          forms.filter((form) => !excused.has(form)),
          diagnostics,
        ),
      ],
    };
  }

  private describe({ rule, message, stack, file, line }: RuleFailure): string {
    return `${this.origin}: ${rule} threw at ${file}:${line ?? 1}: ${stack ?? message}`;
  }

  private parse(path: string, content: string): ParsedModule {
    const { release, macros, includePaths, features } = this.setup;
    const read = (name: string): string | undefined => this.files.get(posix.normalize(name));
    const host: Host = {
      find: (name, folders) => searchFolders(name, folders, read),
      findInApplication: (application, name) => {
        const header = standInHeader(release.number, application, name);
        return header === undefined ? undefined : { path: `${application}/${name}`, content: header };
      },
      environmentVariable: () => undefined,
    };
    const escript = path.endsWith('.escript');
    return parseModule({
      path,
      content,
      release: release.number,
      macros,
      includePaths,
      features,
      host,
      escript,
    });
  }

  /** A dependency that the case's `rebar.config` names has not been fetched. */
  private readonly whyMissing = ({ kind, name }: Missing): Obstacle | undefined => {
    const [application = ''] = name.split('/');
    const dependencies = /\{deps,([^]*?)\}\./.exec(this.files.get('rebar.config') ?? '')?.[1]?.split(/\W+/);
    return kind === 'include_lib' && dependencies?.includes(application)
      ? { cause: `${application} has not been fetched`, remedy: 'run `rebar3 get-deps`' }
      : undefined;
  };

  private behaviour(name: string): BehaviourInfo | undefined {
    const path = this.modules.find((each) => posix.basename(each) === `${name}.erl`);
    if (path === undefined) return undefined;
    return behaviourInSource(this.parse(path, this.files.get(path) ?? '').forms);
  }
}

/** Without these, a typing mistake in a fixture would pass for code that the rule accepts. */
function unreportedProblems(forms: readonly Form[], reported: readonly Diagnostic[]): Diagnostic[] {
  return forms
    .filter((form): form is Problem => form.type === 'problem' && form.severity === 'error')
    .map(({ source, at, message }): Diagnostic => {
      const { line, column = null } = source.position(at);
      return {
        rule: 'syntax',
        severity: 'error',
        message,
        file: source.path,
        line,
        column,
        endLine: null,
        endColumn: null,
      };
    })
    .filter(({ file, line, message }) =>
      reported.every((other) => other.file !== file || other.line !== line || other.message !== message),
    );
}
