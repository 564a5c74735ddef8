import type { Options } from 'ajv';

/** The same for the validators that are precompiled and for those of plugins. */
export const AJV_OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  useDefaults: true,
  strict: false,
  validateFormats: false,
};
