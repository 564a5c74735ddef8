import { ErlintError } from '@erlint/core';
import type { Release } from '@erlint/otp';
import { ParseError, type ParsedModule } from '@erlint/syntax';
import { MalformedFormError, moduleFromAbstract, parseAbstractTerms } from '@erlint/syntax/abstract';

/** Reads what `erlc +to_abstr` writes. */
export function parseAbstractFile(path: string, content: Uint8Array, release: Release): ParsedModule {
  // The forms are past the parser, so no feature can stand in their way.
  const features = new Set(release.features.map(({ name }) => name));
  try {
    return moduleFromAbstract(parseAbstractTerms(content), { path, features });
  } catch (error) {
    if (error instanceof MalformedFormError) throw new ErlintError(`${path}: ${error.message}`);
    if (!(error instanceof ParseError)) throw error;
    const { line } = error.problem.source.position(error.problem.at);
    throw new ErlintError(`${path}:${line}: ${error.message}`);
  }
}
