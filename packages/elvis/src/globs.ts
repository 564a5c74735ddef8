import { compileRegex } from '@erlint/sdk';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Group } from './read-config.js';

/** The files of a group as globs of our configuration, those that it ignores taken out again. */
export function globsOf(group: Group, folder: string): string[] {
  const files = included(group);
  const ignoredPaths = group.ignoredPaths.flatMap(
    (regex) =>
      globFor(regex) ??
      expand(files, folder)
        .filter((path) => compileRegex(regex).test(path))
        .map((path) => tied(escaped(path))),
  );
  const ignored = [...group.ignoredModules.map((module) => `${escaped(module)}.erl`), ...ignoredPaths];
  return [...files.map(tied), ...ignored.map((glob) => `!${glob}`)];
}

/** The paths below `folder` that a group's globs match, ignored or not. */
export function filesMatching(group: Group, folder: string): string[] {
  return expand(included(group), folder);
}

function included({ globs }: Group): string[] {
  // Parentheses are plain text to `filelib:wildcard`.
  return [...new Set(globs.map((glob) => posix.normalize(glob).replace(/[()]/g, '\\$&')).flatMap(sourcesOf))];
}

function expand(globs: readonly string[], cwd: string): string[] {
  return globSync(globs, { cwd, dot: true, expandDirectories: false, ignore: ['**/.git/**'] }).sort();
}

/** Our globs match at any depth unless they have a slash. */
function tied(glob: string): string {
  return glob.includes('/') ? glob : `/${glob}`;
}

export function escaped(name: string): string {
  return name.replace(/[\\*?[\]{}()!]/g, '\\$&');
}

/** A glob of beams stands for the modules that they are compiled from. */
function sourcesOf(glob: string): string[] {
  if (!glob.endsWith('.beam')) return [glob];
  const file = posix.basename(glob).replace(/beam$/, 'erl');
  const [, application, built] = /(?:^|\/)_build\/(?:.*\/)?([^/]+)\/([^/]+)\/[^/]+$/.exec(glob) ?? [];
  if (application === undefined) {
    const folder = posix.dirname(glob);
    return [
      posix.join(folder.startsWith('_build') ? '**/src/**' : folder.replace(/(^|\/)ebin$/, '$1src/**'), file),
    ];
  }
  const sources = built === 'test' ? 'test' : 'src';
  return [`${sources}/**/${file}`, `{apps,lib}/${application}/${sources}/**/${file}`];
}

/** For a regular expression that is plain text, with `.` for any character. Others have no glob. */
function globFor(regex: string): string | undefined {
  const [, start, text, end] =
    /^(\^(?!\.\*)|)(?:\^?\.\*)?((?:[\w/.-]|\\[./-])+?)(?:\.\*\$?|(\$))?$/.exec(regex) ?? [];
  if (text === undefined) return undefined;
  const middle = text.replace(/\\(.)|\./g, (_, literal: string | undefined) => literal ?? '?');
  const glob = `${middle}${end ? '' : '*'}`;
  if (start) return tied(glob);
  return middle.startsWith('/') ? `*/**${glob}` : `**/*${glob}`;
}
