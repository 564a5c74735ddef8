import { ErlintError } from '@erlint/core';
import erlLint from '@erlint/erl-lint';
import { parseErlcFlags } from '@erlint/project';
import { lintAsErlc } from '@erlint/runner/erlc';
import { SourceLines } from '@erlint/runner/reporting';
import { ExitStatus } from '../exit-status.js';
import { parseCount, parseFormat, parseRelease } from '../flag-values.js';
import type { FormatName } from '../formats/index.js';
import { print, printAside, printError } from '../output.js';
import { scheduling } from '../scheduling.js';
import { deliver } from '../report.js';
import { timingTable } from '../timing-table.js';

const HELP = `Usage: erlint erlc [options] <file...>

Check files as erlc +basic_validation would: no configuration, no project and no cache.
With +strong_validation, add the warnings of the compiler's later passes.

The compiler's flags:
  -I <dir>                  look for headers in this folder
  -D<name[=term]>           define a macro
  -pa <dir>, -pz <dir>      look for behaviours and applications in this folder
  -W0                       report no warnings
  -Werror                   treat warnings as errors
  -enable-feature <name>    enable a language feature
  -disable-feature <name>   disable one
  +<term>                   give the compiler an option, such as +warn_export_vars
  Flags that only concern its output, such as -o, are accepted and ignored.

Options:
  --otp <release>           the OTP release to answer for
  --otp-root <dir|none>     the Erlang installation to take OTP's headers from
  --format <name>           the report's format (default: erlc)
  --jobs <count>            how many threads to use
  --timing                  show what each phase and rule cost
  -h, --help                show this
`;

interface OwnFlags {
  readonly files: string[];
  format: FormatName;
  otp?: number;
  otpRoot?: string;
  jobs?: number;
  timing?: boolean;
  help?: boolean;
}

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const [cwd, { env }] = [process.cwd(), process];
  const { rest, ...flags } = parseErlcFlags(args, cwd);
  const { files, format, help, ...options } = parseOwnFlags(rest);
  if (help) {
    print(HELP);
    return ExitStatus.ok;
  }
  const result = await lintAsErlc(files, { ...options, cwd, env, flags, ...scheduling() });
  [...result.notices, ...result.refusals].forEach(printError);
  const summaryOf = (rule: string): string | undefined => erlLint.rules[rule]?.docs.summary;
  const status = await deliver({ ...result, cwd, sources: new SourceLines(cwd), summaryOf }, { format });
  if (options.timing) printAside(timingTable(result.timings));
  // To erlc, a file that it cannot read is an error like any other.
  return status === ExitStatus.ok && result.refusals.length > 0 ? ExitStatus.findings : status;
}

/** Reads what is left when erlc's flags are gone. Editors wait for this command, so it does without commander. */
function parseOwnFlags(words: readonly string[]): OwnFlags {
  const flags: OwnFlags = { files: [], format: 'erlc' };
  const remaining = words.values();
  for (const word of remaining) {
    const [, name = word, attached] = /^(--[^=]+)=(.*)$/s.exec(word) ?? [];
    const value = (): string => {
      const text = attached ?? remaining.next().value;
      if (text === undefined) throw new ErlintError(`${name} needs a value`);
      return text;
    };
    if (!word.startsWith('-')) flags.files.push(word);
    else if (name === '--otp') flags.otp = parseRelease(value());
    else if (name === '--otp-root') flags.otpRoot = value();
    else if (name === '--format') flags.format = parseFormat(value());
    else if (name === '--jobs') flags.jobs = parseCount(name, value(), 1);
    else if (name === '--timing') flags.timing = true;
    else if (['-h', '-help', '--help'].includes(name)) flags.help = true;
    else throw new ErlintError(`unknown option '${word}'; see erlint erlc --help`);
  }
  return flags;
}
