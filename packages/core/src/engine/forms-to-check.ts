import { doubtGuessedRecords, withGuessedRecords } from '../follow-ons/guessed-records.js';
import { mend } from '../follow-ons/fold.js';
import { gapOf, behaviourGaps, transformGaps } from '../follow-ons/missing.js';
import type { Gap } from '../model/model.js';
import { applyTransforms, type TransformedModule } from '../transforms/apply-transforms.js';
import { Effects } from '../transforms/effects.js';
import { holdBackDoubtful } from '../transforms/unknown.js';
import type { LintJob } from './job.js';

export interface FormsToCheck extends TransformedModule {
  readonly gaps: readonly Gap[];
}

/** The module after its transforms, with guesses in place of what is missing and doubts about what follows from them. */
export function formsToCheck(job: LintJob): FormsToCheck {
  const { module, release, environment, compilerOptions: given = [] } = job;
  if (!module.complete || job.linterOnly) {
    const forms = module.forms.filter(({ type }) => module.complete || type === 'problem');
    return { forms, uses: [], unknown: [], effects: undefined, gaps: [] };
  }
  if (job.exact) return { ...applyTransforms(module.forms, given, release, job.transforms), gaps: [] };

  const mended = mend(module, environment);
  const transformed = applyTransforms(mended?.forms ?? module.forms, given, release, job.transforms);
  const { unknown } = transformed;
  const gaps = [
    ...(mended?.gaps ?? []),
    ...behaviourGaps(transformed.forms, release, environment),
    ...transformGaps(unknown),
    ...(job.obstacle ? [gapOf(undefined, job.obstacle, undefined)] : []),
  ];
  if (mended === undefined && unknown.length === 0) return { ...transformed, gaps };

  const effects = transformed.effects ?? new Effects();
  const forms = unknown.length > 0 ? withGuessedRecords(transformed.forms, 0) : transformed.forms;
  mended?.fold(effects);
  doubtGuessedRecords(forms, effects);
  if (unknown.length > 0) holdBackDoubtful(forms, unknown, release, effects);
  return { ...transformed, forms, effects, gaps };
}
