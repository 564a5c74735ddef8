// Builds that erlint does not read. It only sees that they are there.
import { basename, join } from 'node:path';
import type { Files } from '../files/files.js';
import { repositoryAround } from '../files/gitignore.js';
import { foldersUpFrom, isWithin } from '../files/paths.js';
import { nameOfFolder } from './applications.js';
import { isCatchAll } from './folder-roles.js';

const BUILD_FILES = [
  ...['GNUmakefile', 'Makefile', 'makefile', 'Makefile.in', 'Makefile.am', 'Emakefile', 'configure.ac'],
  ...['CMakeLists.txt', 'meson.build', 'build.ninja', 'SConstruct', 'Rakefile', 'justfile', 'Justfile'],
  ...['BUILD', 'BUILD.bazel', 'MODULE.bazel', 'WORKSPACE', 'WORKSPACE.bazel', 'BUCK', 'TARGETS'],
  ...['mix.exs', 'gleam.toml', 'build.xml', 'pom.xml', 'build.gradle', 'default.nix', 'flake.nix'],
  ...['build.sh', 'make.sh', 'compile.sh', 'build.bat', 'make.bat', 'make.cmd'],
];

export function buildFilesIn(files: Files, folder: string): string[] {
  return BUILD_FILES.filter((name) => files.has(folder, name)).map((name) => join(folder, name));
}

/** The outermost such file above a folder: within its repository, or else within `root`. */
export function otherBuildAround(files: Files, folder: string, root: string): string | undefined {
  const top = repositoryAround(files, folder) ?? root;
  return foldersUpFrom(folder)
    .filter((above) => isWithin(top, above) && (above === root || !isCatchAll(above)))
    .flatMap((above) => buildFilesIn(files, above).slice(0, 1))
    .at(-1);
}

/** The checkout or installation of Erlang/OTP whose own sources a folder holds. */
export function otpAround(files: Files, folder: string): string | undefined {
  const above = foldersUpFrom(folder);
  return above.find((root, index) => {
    if (!/^(lib|erts(-.*)?)$/.test(basename(above[index - 1] ?? ''))) return false;
    const applications = files.foldersIn(join(root, 'lib')).map(nameOfFolder);
    return applications.includes('stdlib') && applications.includes('kernel');
  });
}
