import type { ErlcFlags } from '@erlint/project';
import type { Term } from '@erlint/syntax';
import { isError, type Finding } from './findings.js';
import { ErlcLinter } from './linters/erlc-linter.js';
import { summarise, type Run } from './run.js';
import { lintAll, type Scheduling } from './workers/lint-all.js';

export interface ErlcOptions extends Scheduling {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly flags: Omit<ErlcFlags, 'rest'>;
  readonly otp?: number | undefined;
  readonly otpRoot?: string | undefined;
  readonly timing?: boolean | undefined;
}

/** What `erlc +basic_validation` would say of each file. */
export async function lintAsErlc(paths: readonly string[], options: ErlcOptions): Promise<Run> {
  const { cwd, env, flags, otp, otpRoot, timing = false } = options;
  const { options: compilerOptions, codePath } = flags;
  const workspace = { cwd, env: { ...env }, erlc: true, otp, otpRoot, compilerOptions, codePath };
  const linter = new ErlcLinter({ kind: 'erlc', workspace, timing });
  const showsWarnings =
    flags.reportsWarnings || linter.compilationOf(cwd).compilerOptions.some(asksForWarnings);

  const tasks = [...new Set(paths)].map((path) => ({ path }));
  const run = summarise(await lintAll(linter, tasks, options), linter.workspace.notices);
  const files = run.files.map(({ path, diagnostics }) => ({
    path,
    diagnostics: errorsFirst(diagnostics).filter((finding) => showsWarnings || isError(finding)),
  }));
  return { ...run, files };
}

function asksForWarnings(option: Term): boolean {
  return option.type === 'atom' && (option.value === 'report' || option.value === 'report_warnings');
}

function errorsFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}
