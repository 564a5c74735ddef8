import type { Release } from '@erlint/otp';
import { textOf, type Form, type Problem } from '@erlint/syntax';
import type { Environment, Missing, MissingHeader, Obstacle } from '../model/environment.js';
import type { Gap } from '../model/model.js';
import type { TransformUse } from '../transforms/apply-transforms.js';
import { atomIn, elementsOf } from '../transforms/descriptors.js';

/** What a module lacks, as far as the front end could tell. */
export interface Shortfall {
  /** The includes that found nothing, whatever the reason. */
  readonly headers: readonly MissingHeader[];
  /** Those includes, and the forms that were lost to a macro that one of them, or the build, may define. */
  readonly problems: readonly Problem[];
  /** Those of the problems that are no mistakes in themselves. */
  readonly excused: readonly Problem[];
  readonly gaps: readonly Gap[];
}

export function shortfallOf(forms: readonly Form[], environment: Environment | undefined): Shortfall {
  const headers: MissingHeader[] = [];
  const problems: Problem[] = [];
  const excused: Problem[] = [];
  const gaps: Gap[] = [];
  for (const form of forms) {
    if (form.type !== 'problem') continue;
    const header = missingHeaderOf(form);
    const macro = missingMacroOf(form);
    const missing = header ?? macro;
    if (missing === undefined) continue;
    const followsHeader = macro !== undefined && headers.length > 0;
    const obstacle = followsHeader ? undefined : whyMissing(form, missing, environment);
    if (header) headers.push(header);
    if (obstacle) gaps.push(gapOf(missing, obstacle, form));
    if (obstacle || followsHeader) excused.push(form);
    if (obstacle || followsHeader || header) problems.push(form);
  }
  return { headers, problems, excused, gaps };
}

function whyMissing(
  problem: Problem,
  missing: Missing,
  environment: Environment | undefined,
): Obstacle | undefined {
  if (missing.kind !== 'macro') return environment?.whyMissing?.(missing);
  // An option cannot add to the definitions that the module has of a macro.
  const mayBeOption = atomIn(elementsOf(problem.descriptor)[0]) === 'undefined';
  return mayBeOption ? (environment?.whyMissing?.(missing) ?? environment?.unknownOptions) : undefined;
}

/** The behaviours whose callbacks cannot be told. */
export function behaviourGaps(
  forms: readonly Form[],
  release: Release,
  environment: Environment | undefined,
): Gap[] {
  const gaps: Gap[] = [];
  for (const form of forms) {
    const isBehaviour = form.type === 'attribute' && (form.name === 'behaviour' || form.name === 'behavior');
    const name = isBehaviour ? atomIn(form.value) : undefined;
    if (name === undefined || release.behaviour(name)) continue;
    const { status = 'missing' } = environment?.behaviour(name) ?? {};
    const missing = { kind: 'behaviour', name } as const;
    const obstacle =
      status === 'missing' || status === 'unknown' ? environment?.whyMissing?.(missing) : undefined;
    if (obstacle) gaps.push(gapOf(missing, obstacle, form));
  }
  return gaps;
}

export function transformGaps(unknown: readonly TransformUse[]): Gap[] {
  return unknown.map(({ name, attribute }) => ({
    missing: { kind: 'transform', name },
    cause: `the parse transform ${name} is unknown`,
    remedy: 'say what it does under "transforms" in the configuration',
    place: attribute,
  }));
}

export function gapOf(
  missing: Missing | undefined,
  { cause, remedy }: Obstacle,
  place: Form | undefined,
): Gap {
  return { missing, cause, remedy, place };
}

/** The header that a problem is about, if it says that one was not found. */
export function missingHeaderOf(form: Form): MissingHeader | undefined {
  if (form.type !== 'problem') return undefined;
  const [tag, kind, name] = elementsOf(form.descriptor);
  const path = name && textOf(name);
  if (atomIn(tag) !== 'include' || path === undefined) return undefined;
  return { kind: atomIn(kind) === 'lib' ? 'include_lib' : 'include', name: path };
}

function missingMacroOf({ module, descriptor }: Problem): Missing | undefined {
  const [tag, name] = elementsOf(descriptor).map(atomIn);
  const isMissing = module === 'epp' && (tag === 'undefined' || tag === 'mismatch');
  return isMissing && name !== undefined ? { kind: 'macro', name } : undefined;
}
