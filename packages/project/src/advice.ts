import { basename, join, relative } from 'node:path';
import type { MissingHeader } from '@erlint/core';
import type { Layout } from './layout/layout.js';
import { fetchCommand } from './notices.js';
import type { Scope } from './scope.js';

/** Where the build tools look for what they make a header from, with `*` for the header's name. */
const GENERATED_FROM = [
  'mibs/*.mib',
  'asn1/*.asn1',
  'asn1/*.asn',
  'src/*.asn1',
  'proto/*.proto',
  'src/*.proto',
];

/** What to do about a missing header, when it is the project that lacks something rather than the module. */
export function adviceOn(header: MissingHeader, scope: Scope): string | undefined {
  const layout = scope.codePath.project?.layout;
  if (layout === undefined) return undefined;
  return ifGenerated(header, layout, scope) ?? ifNotFetched(header, layout, scope);
}

function ifGenerated(
  { name }: MissingHeader,
  { root, tool, applications }: Layout,
  scope: Scope,
): string | undefined {
  if (tool === undefined) return undefined;
  const stem = basename(name, '.hrl').replace(/_pb$/, '');
  const origin = applications
    .flatMap(({ folder }) =>
      GENERATED_FROM.map((pattern) =>
        join(
          folder,
          pattern.replace('*', () => stem),
        ),
      ),
    )
    .find((path) => scope.read(path) !== undefined);
  return origin && `the build makes it from ${relative(root, origin)}: run \`${tool.buildCommand}\``;
}

function ifNotFetched(
  { kind, name }: MissingHeader,
  { tool }: Layout,
  { codePath, release }: Scope,
): string | undefined {
  const [application = '', ...rest] = name.split('/');
  const absent = codePath.absentDependencies();
  const owner =
    absent.find((dependency) => name.split('/').includes(dependency.name)) ??
    absent.find((dependency) => rest.length === 0 && name.startsWith(dependency.name));
  if (tool && owner) return `${owner.name} has not been fetched: run \`${fetchCommand(tool, [owner])}\``;

  const namesApplication = kind === 'include_lib' && rest.length > 0 && /^\w+$/.test(application);
  if (!namesApplication || codePath.application(application) || release.hasApplication(application))
    return undefined;
  if (tool === undefined)
    return `there is no application ${application} here: fetch it and name its folder in ERL_LIBS`;
  return absent.length > 0
    ? `${application} may come with the dependencies, which have not all been fetched: run \`${fetchCommand(tool, absent)}\``
    : `there is no application ${application} here: add it to the dependencies and run \`${tool.fetchCommand}\``;
}
