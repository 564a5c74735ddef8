import { join } from 'node:path';
import { behaviourInSource, type BehaviourInfo } from '@erlint/core';
import { distance } from 'fastest-levenshtein';
import type { Scope } from '../scope.js';
import { behaviourInBeam } from './from-beam.js';

const UNKNOWN: BehaviourInfo = { status: 'unknown' };
const COMMON_BEHAVIOURS = ['application', 'gen_event', 'gen_server', 'gen_statem', 'supervisor'];

/** What the module of this name answers, if there is one that the release's facts do not cover. */
export function findBehaviour(module: string, scope: Scope): BehaviourInfo | undefined {
  const [location, twin] = scope.locate(module);
  if (twin) return UNKNOWN;
  if (location === undefined) return scope.release.module(module) ? undefined : inInstallation(module, scope);
  if (location.set === undefined) return behaviourInBeam(scope.read(location.path) ?? new Uint8Array());
  return location.path.endsWith('.erl') ? behaviourInSource(scope.parse(location).forms) : UNKNOWN;
}

/** For one that was not found. A slip of the hand is still reported while a dependency is absent. */
export function absentBehaviour(module: string, scope: Scope, inTests: boolean): BehaviourInfo | undefined {
  // Libraries do have modules such as `gen_server2` and `supervisor3`.
  const isSlip = !/\d$/.test(module) && COMMON_BEHAVIOURS.some((name) => distance(name, module) <= 2);
  return !isSlip && !scope.release.module(module) && scope.mayBeElsewhere(module, inTests)
    ? UNKNOWN
    : undefined;
}

/** Distributions put other libraries among OTP's. */
function inInstallation(module: string, scope: Scope): BehaviourInfo | undefined {
  if (module.includes('/')) return undefined;
  for (const folder of scope.otp.folders().values()) {
    const bytes = scope.read(join(folder, 'ebin', `${module}.beam`));
    if (bytes) return behaviourInBeam(bytes);
  }
  return undefined;
}
