import type { RuleSetting } from '@erlint/config';
import {
  levelsFor,
  optionsInFile,
  suppressionComments,
  type Level,
  type LevelInForce,
  type Obstacle,
} from '@erlint/core';
import type { Compilation } from '@erlint/project';
import { displayPath, type Session } from '@erlint/runner';
import { formatTerm, parseModule, type ParsedModule, type Term } from '@erlint/syntax';

export interface RuleInForce {
  readonly level: Level;
  /** What set the level. */
  readonly origin: string;
  readonly options?: unknown;
  readonly optionsOrigin?: string | undefined;
}

/** All that holds for one file, and why. */
export interface Settings {
  readonly file: string;
  readonly configuration: string | null;
  readonly ignored: boolean;
  readonly otp: { readonly release: number; readonly origin: string };
  readonly plugins: readonly { readonly name: string; readonly file: string | null }[];
  readonly compilerOptions: readonly string[];
  /** Where each of those came from. */
  readonly compilerOptionOrigins: readonly string[];
  /** Why the build may give more, and what to do about it. */
  readonly unknownOptions: Obstacle | null;
  readonly rules: Readonly<Record<string, RuleInForce>>;
  readonly comments: readonly { readonly line: number; readonly text: string }[];
}

interface Subject extends Compilation {
  readonly module: ParsedModule;
  readonly cwd: string;
}

/** A file that is not there yet gets the settings of an empty one. */
export async function settingsOf(
  path: string,
  content: Uint8Array | string,
  session: Session,
): Promise<Settings> {
  const { loader, workspace, options } = session;
  const { cwd } = options;
  await loader.forFiles([path]);
  const configuration = await loader.forFile(path);
  const release = workspace.releaseFor(path, configuration.otp);
  const compilation = workspace.compilationOf(path, release.number, content, configuration);
  const module = parseModule({ ...compilation.parseOptions, path, content });
  const rules = configuration.rulesFor(path).toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const otpFrom = options.otp === undefined ? configuration.otpFrom : undefined;
  return {
    file: displayPath(path, cwd),
    configuration: configuration.file === undefined ? null : displayPath(configuration.file, cwd),
    ignored: configuration.ignores(path),
    otp: { release: release.number, origin: otpFrom?.describe(cwd) ?? release.reason },
    plugins: configuration.plugins.map(({ pack, file }) => ({
      name: pack.name,
      file: file === undefined ? null : displayPath(file, cwd),
    })),
    compilerOptions: compilation.compilerOptions.map((option) => formatTerm(option)),
    compilerOptionOrigins: compilation.origins,
    unknownOptions: compilation.environment.unknownOptions ?? null,
    rules: Object.fromEntries(
      rules.map((rule) => [rule.name, inForce(rule, { ...compilation, module, cwd })]),
    ),
    comments: suppressionComments(module.source).map(({ source, start, text }) => ({
      line: source.position(start).line,
      text: text.trimEnd(),
    })),
  };
}

function inForce(setting: RuleSetting, subject: Subject): RuleInForce {
  const { level, origin } = levelsFor(
    subject.release,
    subject.compilerOptions,
    optionsInFile(subject.module.forms),
  )(setting);
  const { options, optionsFrom } = setting;
  const optionsOrigin = options === undefined ? undefined : (optionsFrom?.describe(subject.cwd) ?? 'default');
  return { level, origin: describeOrigin(origin, setting, subject), options, optionsOrigin };
}

function describeOrigin(origin: LevelInForce['origin'], setting: RuleSetting, subject: Subject): string {
  switch (origin) {
    case 'release':
      return `not in OTP ${subject.release.number}`;
    case 'default':
      return 'default';
    case 'configured':
      return setting.levelFrom?.describe(subject.cwd) ?? 'the configuration';
    case 'compilerOptions':
      return describeOption(setting, subject);
    case 'compileAttribute':
      return describeAttribute(setting, subject);
  }
}

function describeOption({ name, rule }: RuleSetting, { release, compilerOptions, origins }: Subject): string {
  const switchesIt = (option: Term): boolean =>
    levelsFor(release, [option], [])({ name, rule }).origin === 'compilerOptions';
  const index = compilerOptions.findLastIndex(switchesIt);
  const option = compilerOptions[index];
  return option === undefined ? 'an option' : `${formatTerm(option)} in ${origins[index] ?? ''}`;
}

function describeAttribute({ name, rule }: RuleSetting, { release, module, cwd }: Subject): string {
  const form = module.forms.findLast(
    (each) => levelsFor(release, [], optionsInFile([each]))({ name, rule }).origin === 'compileAttribute',
  );
  if (form === undefined) return '-compile';
  return `-compile at ${displayPath(form.source.path, cwd)}:${form.source.position(form.start).line}`;
}
