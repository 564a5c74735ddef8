import { fileURLToPath } from 'node:url';

/** Absent for what is no file of this machine, such as a buffer that has no name yet. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
