import { dirname, sep } from 'node:path';

/** Whether an absolute path is the folder or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The folder itself, then each one above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The folders on the way from `top` down to `folder`, which is the last. `top` is not among them. */
export function foldersDownTo(top: string, folder: string): string[] {
  return foldersUpFrom(folder)
    .filter((one) => one !== top && isWithin(top, one))
    .reverse();
}
