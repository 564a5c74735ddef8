import { ErlintError } from '@erlint/core';
import type { Baseline } from '../generated/baseline.js';
import { validateBaseline } from '../generated/validators.cjs';
import { Place } from '../problems.js';
import { mistakesIn, problemsAt } from './explain.js';

/** The data as a baseline, or an error that gives its file by `name`. */
export function checkBaseline(data: unknown, name: string): Baseline {
  if (validateBaseline(data)) return data;
  const problems = problemsAt(new Place(name), mistakesIn(data, validateBaseline));
  throw new ErlintError(
    problems.map(({ place, message }) => `${place.describe('.')}: ${message}`).join('\n  '),
  );
}
