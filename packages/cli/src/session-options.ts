import type { SessionOptions } from '@erlint/runner';
import type { Command } from 'commander';
import { parseRelease, parseRuleSetting } from './flag-values.js';

interface SessionFlags {
  readonly config?: string | false;
  readonly extends?: readonly string[];
  readonly rule?: readonly ReturnType<typeof parseRuleSetting>[];
  readonly otp?: number;
  readonly otpRoot?: string;
  readonly I?: readonly string[];
  readonly D?: readonly string[];
  readonly profile?: readonly string[];
}

/** For a flag that can be given many times. */
function each<Value>(parse: (text: string) => Value[]): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, ...parse(text)];
}

export function addConfigOptions(command: Command): Command {
  return command
    .option('--config <file>', 'use this configuration for all files')
    .option('--no-config', 'use no configuration')
    .option(
      '--extends <name>',
      'also start from recommended, all, pack/name or a file',
      each((name) => [name]),
    );
}

/** The flags of every command that reads a project. */
export function addSessionOptions(command: Command): Command {
  return addConfigOptions(command.optionsGroup('What to check for:'))
    .option(
      '--rule <name=level>',
      'set a rule, or pack/*, to off, warn, error or ["warn", {options}]',
      each((text) => [parseRuleSetting(text)]),
    )
    .option('--otp <release>', 'the OTP release that the code is for', parseRelease)
    .option('--otp-root <dir|none>', "the Erlang installation to take OTP's headers from")
    .option(
      '-I <dir>',
      'look for headers in this folder',
      each((folder) => [folder]),
    )
    .option(
      '-D <name[=term]>',
      'define a macro',
      each((macro) => [macro]),
    )
    .option(
      '--profile <names>',
      "apply rebar3's profiles, such as test,prod",
      each((names) => names.split(',')),
    )
    .optionsGroup('Options:');
}

/** What those flags said, once the command has parsed its arguments. */
export function sessionOptions(command: Command): SessionOptions {
  const { config, extends: bases, rule = [], otp, otpRoot, I, D, profile } = command.opts<SessionFlags>();
  return {
    cwd: process.cwd(),
    configFile: config,
    extends: bases,
    rules: Object.fromEntries(rule),
    otp,
    otpRoot,
    includePaths: I,
    defines: D,
    profiles: profile,
  };
}
