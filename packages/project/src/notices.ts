import { join } from 'node:path';
import type { BuildTool, Dependency, Notice } from './layout/layout.js';
import type { Scope } from './scope.js';

/** What keeps a run from seeing the project's sources, or its tests, as the build would. */
export function noticesOf({ codePath, release }: Scope, inTests: boolean): readonly Notice[] {
  if (codePath.project === undefined) return [];
  const { root, tool, minimumRelease = 0, notices } = codePath.project.layout;
  if (tool === undefined) return notices;

  const absent = codePath.absentDependencies();
  const forTests = absent.filter(({ onlyForTests }) => onlyForTests);
  const always = absent.filter(({ onlyForTests }) => !onlyForTests);
  const messages = [
    minimumRelease > release.number &&
      `needs OTP ${minimumRelease} or later, but is checked for OTP ${release.number}; see --otp`,
    always.length > 0 && notFetched('the code', always, tool),
    inTests && forTests.length > 0 && notFetched('the tests', forTests, tool),
  ];
  const file = join(root, tool.name === 'rebar3' ? 'rebar.config' : 'Makefile');
  return [...notices, ...messages.flatMap((message) => (message ? [{ file, message }] : []))];
}

function notFetched(user: string, dependencies: readonly Dependency[], tool: BuildTool): string {
  const names = dependencies.map(({ name }) => name).join(', ');
  return `to check ${user} against ${names}, run \`${fetchCommand(tool, dependencies)}\``;
}

export function fetchCommand(tool: BuildTool, dependencies: readonly Dependency[]): string {
  return dependencies.some(({ onlyForTests }) => onlyForTests)
    ? tool.fetchForTestsCommand
    : tool.fetchCommand;
}
