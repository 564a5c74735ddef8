import {
  readApplication,
  readTermFile,
  type ModuleEntry,
  type ModuleSummary,
  type ProjectView,
} from '@erlint/core';
import { SourceFile } from '@erlint/syntax';
import { posix } from 'node:path';

/** The files of a case as a project. An `.app.src` in `src` makes an application, and `test` holds tests. */
export function fixtureProject(
  files: ReadonlyMap<string, string>,
  summaryOf: (path: string) => ModuleSummary | undefined,
): ProjectView {
  const paths = [...files.keys()];
  const resources = paths.filter((path) => path.endsWith('.app.src'));
  const entryOf = (path: string): ModuleEntry => {
    const resource = resources.find(
      (each) => !posix.relative(posix.join(each, '../..'), path).startsWith('..'),
    );
    return {
      name: posix.parse(path).name,
      path,
      origin: 'project',
      application: resource && posix.basename(resource, '.app.src'),
      isTest: path.split('/').includes('test'),
      xrefIgnores: [],
      summary: () => summaryOf(path),
    };
  };
  const modules = paths.filter((path) => /\.[exy]rl$/.test(path)).map(entryOf);
  const sourceAt = (path: string): SourceFile => new SourceFile(path, files.get(path) ?? '');

  return {
    locate: (name) => modules.filter((module) => module.name === name),
    entryOf,
    ownModules: () => modules,
    ownHeaders: () => paths.filter((path) => path.endsWith('.hrl')),
    termFiles: () =>
      paths
        .filter((path) => /\.(?:config|config\.src|app\.src)$/.test(path))
        .map((path) => readTermFile(sourceAt(path))),
    mayExist: () => false,
    application(name) {
      const file = resources.find((path) => posix.basename(path) === `${name}.app.src`);
      return file === undefined ? undefined : readApplication(sourceAt(file));
    },
  };
}
