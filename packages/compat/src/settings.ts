import { resolve } from 'node:path';
import { LATEST_RELEASE, RELEASES } from '@erlint/otp';
import { Workspace, type Compilation } from '@erlint/project';
import type { Term } from '@erlint/syntax';

/** What the running system would decide in Erlang. */
export interface Settings {
  /** The OTP release to answer for. The default is the newest. */
  readonly otp?: number;
  /** The Erlang installation to take OTP's headers from. Without it, erlint uses its own stand-ins. */
  readonly otpRoot?: string;
  /** As `-pa`: folders with the `.beam` files of behaviours, and through them applications. */
  readonly codePath?: readonly string[];
}

export function releaseNumber({ otp = LATEST_RELEASE }: Settings): number {
  if (!RELEASES.includes(otp)) throw new RangeError(`otp must be one of ${RELEASES.join(', ')}`);
  return otp;
}

/** Nothing is taken from the environment, so the same call gives the same answer anywhere. */
export function compilationFor(path: string, options: readonly Term[], settings: Settings): Compilation {
  const { otpRoot = 'none', codePath = [] } = settings;
  const workspace = new Workspace({
    cwd: process.cwd(),
    env: {},
    erlc: true,
    otpRoot,
    compilerOptions: options,
    codePath: codePath.map((folder) => resolve(folder)),
  });
  return workspace.compilationOf(path, releaseNumber(settings));
}
