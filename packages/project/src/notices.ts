import { join } from 'node:path';
import type { BuildTool, Dependency, Notice } from './layout/layout.js';
import type { Scope } from './scope.js';

/** What keeps a run from seeing the project as its build would. */
export function noticesOf({ codePath, release }: Scope): readonly Notice[] {
  if (codePath.project === undefined) return [];
  const { root, tool, minimumRelease = 0, notices } = codePath.project.layout;
  if (tool === undefined) return notices;

  const absent = codePath.absentDependencies();
  const messages = [
    minimumRelease > release.number &&
      `needs OTP ${minimumRelease} or later, but is checked for OTP ${release.number}; see --otp`,
    absent.length > 0 &&
      `not fetched, so not checked against: ${absent.map(({ name }) => name).join(', ')}; ` +
        `run \`${fetchCommand(tool, absent)}\``,
  ];
  const file = join(root, tool.name === 'rebar3' ? 'rebar.config' : 'Makefile');
  return [...notices, ...messages.flatMap((message) => (message ? [{ file, message }] : []))];
}

export function fetchCommand(tool: BuildTool, dependencies: readonly Dependency[]): string {
  return dependencies.some(({ onlyForTests }) => onlyForTests)
    ? tool.fetchForTestsCommand
    : tool.fetchCommand;
}
