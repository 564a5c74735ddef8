import { basename, join, relative } from 'node:path';
import type { MissingHeader } from '@erlint/core';
import type { BuildTool, Dependency, Layout } from './layout/layout.js';
import { fetchCommand } from './notices.js';
import type { Scope } from './scope.js';

/** What the build tools make headers from. */
const GENERATED_FROM = [
  ['mibs', '.mib'],
  ['asn1', '.asn1'],
  ['asn1', '.asn'],
  ['proto', '.proto'],
  ['src', '.proto'],
] as const;

/** What to do about a missing header, when it is the project that lacks something rather than the module. */
export function adviceOn(header: MissingHeader, scope: Scope, inTests: boolean): string | undefined {
  const layout = scope.codePath.project?.layout;
  if (layout === undefined) return undefined;
  const { tool, root } = layout;
  const application = unknownApplicationOf(header, scope);
  if (tool === undefined) {
    return (
      application && `there is no application ${application} here: fetch it and name its folder in ERL_LIBS`
    );
  }

  const origin = originOf(header, layout, scope);
  if (origin) return `the build makes it from ${relative(root, origin)}: run \`${tool.buildCommand}\``;
  const absent = scope.absentDependencies(inTests);
  const owner = absent.find((dependency) => belongsTo(header, dependency));
  if (owner) return `${owner.name} has not been fetched: run \`${fetchCommand(tool, [owner])}\``;
  return application && onUndeclared(application, absent, tool);
}

/** The file that the header is generated from. */
function originOf({ name }: MissingHeader, { applications }: Layout, scope: Scope): string | undefined {
  const stem = basename(name, '.hrl').replace(/_pb$/, '');
  return applications
    .flatMap(({ folder }) =>
      GENERATED_FROM.map(([inside, extension]) => join(folder, inside, stem + extension)),
    )
    .find((path) => scope.read(path) !== undefined);
}

/** As `lager/include/lager.hrl`, `lager.hrl` and `lager_internal.hrl` do to lager. */
function belongsTo({ name }: MissingHeader, dependency: Dependency): boolean {
  const folders = name.split('/').slice(0, -1);
  if (folders.length > 0) return folders.includes(dependency.name);
  return name.replace('.', '_').startsWith(`${dependency.name}_`);
}

function unknownApplicationOf(
  { kind, name }: MissingHeader,
  { codePath, release }: Scope,
): string | undefined {
  const application = kind === 'include_lib' ? /^(\w+)\//.exec(name)?.[1] : undefined;
  const isKnown = application && (codePath.application(application) ?? release.hasApplication(application));
  return isKnown ? undefined : application;
}

function onUndeclared(application: string, absent: readonly Dependency[], tool: BuildTool): string {
  return absent.length > 0
    ? `${application} may come with a dependency that has not been fetched: run \`${fetchCommand(tool, absent)}\``
    : `there is no application ${application} here: add it to the dependencies and run \`${tool.fetchCommand}\``;
}
