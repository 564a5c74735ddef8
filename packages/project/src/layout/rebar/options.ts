// The options that rebar3 gives the compiler.
import { resolve } from 'node:path';
import type { Obstacle } from '@erlint/core';
import { termsEqual, type Term } from '@erlint/syntax';
import {
  defineOption,
  includeOption,
  lenientAmong,
  macroIn,
  optionsFrom,
  overriding,
  withIncludeFolders,
  withoutOption,
  type CompilerOption,
  type Options,
} from '../../options/options.js';
import { namesOf, tagged } from '../../options/proplists.js';
import { unreadable, type LayoutContext } from '../layout.js';
import { branchesOf, isConditional, listIn, runnerOptions, type RebarConfig } from './config.js';
import { unknownProviderIn } from './hooks.js';
import type { Member, Members } from './members.js';

/** The ordinary build, a module as `rebar3 eunit` compiles it, or a test that either runner may be meant for. */
export type Purpose = 'default' | 'eunit' | 'test';

const MACROS_OF_RUNNERS = { default: [], eunit: ['TEST', 'EUNIT'], test: ['TEST', 'EUNIT', 'COMMON_TEST'] };

export class RebarOptions {
  constructor(
    private readonly context: LayoutContext,
    private readonly members: Members,
  ) {}

  /** rebar3 adds `includeFolders` after those of the configuration. */
  of(member: Member, purpose: Purpose, includeFolders: readonly string[]): Options {
    const { root, isRebar2, profiles } = this.members;
    const config = purpose === 'default' ? member.config : member.testConfig;
    const unknown = this.whyUnknown(member, config);
    const written = this.written(config);
    // Where erlint may be wrong about the options, it does not blame the build for a macro that is given twice.
    const certain = unknown || isRebar2 ? overriding([], written) : written;
    const implied =
      purpose === 'default' && profiles.includes('test') ? ['TEST'] : MACROS_OF_RUNNERS[purpose];
    const added = [
      ...optionsFrom('rebar3, for tests', implied.map(defineOption)),
      ...(purpose === 'default' ? [] : this.ofRunners(config)),
    ];
    const taken = new Set(certain.flatMap((option) => macroIn(option) ?? []));
    const options = [
      ...certain,
      ...overriding([], added).filter((option) => !taken.has(macroIn(option) ?? '')),
      ...this.perhapsGiven(member, config),
    ];
    const mayRelent = member.scripts.some((script) => script.mentions(/^warnings_as_errors$/));
    const bases = isRebar2 ? [member.folder, root] : [root];
    return {
      known: [
        ...withIncludeFolders(mayRelent ? withoutOption(options, 'warnings_as_errors') : options, (folder) =>
          bases.map((base) => resolve(base, folder)),
        ),
        ...optionsFrom('rebar3', includeFolders.map(includeOption)),
      ],
      unknown,
    };
  }

  private whyUnknown({ scripts }: Member, config: RebarConfig): Obstacle | undefined {
    const hasConditions = listIn(config, 'erl_opts').some(isConditional);
    // The umbrella's comes first, so that its modules share one cause.
    const script = scripts.findLast((one) => one.mayChangeOptions || hasConditions);
    if (script)
      return unreadable(`${this.context.shown(script.path)} may add options, and erlint runs no scripts`);
    const provider = unknownProviderIn(config);
    return provider === undefined
      ? undefined
      : unreadable(`the plugin ${provider} may add options, and erlint runs no plugins`);
  }

  private written(config: RebarConfig): CompilerOption[] {
    const defines = listIn(config, 'defines').flatMap((entry) =>
      optionsFrom(this.members.originOf(entry), namesOf([entry]).map(defineOption)),
    );
    const entries = listIn(config, 'erl_opts').filter((entry) => !isConditional(entry));
    return [...defines, ...this.sourced(entries)].filter(
      (option, index, all) =>
        !macroIn(option) || all.findIndex(({ term }) => termsEqual(term, option.term)) === index,
    );
  }

  /** Which runner a test is meant for cannot be told, so it gets their macros and what can only prevent findings. */
  private ofRunners(config: RebarConfig): CompilerOption[] {
    const options = this.sourced(runnerOptions(config));
    const macros = options.filter(({ term }) => tagged(term, 'd') ?? tagged(term, 'platform_define'));
    return [...macros, ...lenientAmong(options)];
  }

  private perhapsGiven({ scripts }: Member, config: RebarConfig): CompilerOption[] {
    return lenientAmong([
      ...this.sourced(listIn(config, 'erl_opts').filter(isConditional).flatMap(branchesOf)),
      ...scripts.flatMap((script) =>
        optionsFrom(`perhaps ${this.context.shown(script.path)}`, script.options()),
      ),
    ]);
  }

  private sourced(terms: readonly Term[]): CompilerOption[] {
    return terms.map((term) => ({ term, origin: this.members.originOf(term) }));
  }
}
