import { execFileSync } from 'node:child_process';

/** Gives what npm printed. */
export function npm(args: readonly string[], cwd = '.'): string {
  // On Windows `npm` is a batch file, so it is better started as the script that runs us.
  const script = process.env.npm_execpath;
  const [program, first] = script?.endsWith('npm-cli.js') ? [process.execPath, [script]] : ['npm', []];
  return execFileSync(program, [...first, '--loglevel=error', ...args], {
    cwd,
    encoding: 'utf8',
    // The error of a failure has what it said.
    stdio: 'pipe',
  });
}

/** Runs a tool that is fetched on first use, so that installing the repository does not wait for it. */
export function runTool(tool: string, args: readonly string[], cwd = '.'): void {
  npm(['exec', '--yes', '--prefer-offline', '--ignore-scripts', '--', tool, ...args], cwd);
}
