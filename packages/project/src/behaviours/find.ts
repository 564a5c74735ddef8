import { join } from 'node:path';
import { behaviourInSource, type BehaviourInfo } from '@erlint/core';
import type { ParsedModule } from '@erlint/syntax';
import type { ModuleLocation } from '../code-path.js';
import type { OtpLibrary } from '../otp/library.js';
import { behaviourInBeam } from './from-beam.js';

export const UNKNOWN_BEHAVIOUR: BehaviourInfo = { status: 'unknown' };

export interface ModuleReader {
  readonly otp: OtpLibrary;
  locate(module: string): readonly ModuleLocation[];
  read(path: string): Uint8Array | undefined;
  parse(location: ModuleLocation): ParsedModule;
}

/** What the module of this name answers, if there is one that the release's facts do not cover. */
export function findBehaviour(module: string, reader: ModuleReader): BehaviourInfo | undefined {
  const [location, twin] = reader.locate(module);
  if (twin) return UNKNOWN_BEHAVIOUR;
  if (location === undefined)
    return reader.otp.release.module(module) ? undefined : inInstallation(module, reader);
  if (location.set === undefined) return behaviourInBeam(reader.read(location.path) ?? new Uint8Array());
  return location.path.endsWith('.erl') ? behaviourInSource(reader.parse(location).forms) : UNKNOWN_BEHAVIOUR;
}

/** Distributions put other libraries among OTP's. */
function inInstallation(module: string, reader: ModuleReader): BehaviourInfo | undefined {
  if (module.includes('/')) return undefined;
  for (const folder of reader.otp.folders().values()) {
    const bytes = reader.read(join(folder, 'ebin', `${module}.beam`));
    if (bytes) return behaviourInBeam(bytes);
  }
  return undefined;
}
