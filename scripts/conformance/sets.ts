import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type Installation, UsageError } from '../support/installation.js';
import { type Case, CASES_FOLDER, filesBelow, type Job, readCases, writeCases } from './cases.js';
import { randomModule } from './random/forms.js';
import { mutate } from './random/mutate.js';
import { mutateLogic } from './random/mutate-logic.js';
import { Random } from './random/random.js';

const EVERY_WARNING = [
  '+warn_export_vars',
  '+warn_unused_import',
  '+warn_obsolete_guard',
  '+warn_obsolete_bool_op',
  '+warn_untyped_record',
  '+warn_missing_spec_all',
  '+warn_keywords',
  '+warn_deprecated_catch',
  '+warn_possibly_unsafe_function',
  '+{warn_format,2}',
];

const LARGEST_MUTATED_MODULE = 30_000;
/** Small, since these are compiled, and with enough clauses to spoil. */
const FOR_SLIPS = { bytes: 16_000, arrows: 25 };

export interface SetOptions {
  readonly installation: Installation;
  /** An empty folder for the files of the jobs. */
  readonly scratch: string;
  readonly seed: number;
  readonly count: number;
}

function casesBelow(folder: string): Case[] {
  return filesBelow(folder, 'cases').flatMap(readCases);
}

/** Every module below a folder, with each folder that holds a header on the include path. */
function modulesBelow(folder: string, args: readonly string[]): Job[] {
  const includes = [...new Set(filesBelow(folder, 'hrl').map(dirname))];
  const all = [...includes.flatMap((include) => ['-I', include]), ...args];
  return filesBelow(folder, 'erl').map((path) => ({ name: path, path, args: all }));
}

/** The sources of every application that the release has compiled. */
export function otpModules({ root }: Installation, args: readonly string[] = []): Job[] {
  const applications = readdirSync(join(root, 'lib'))
    .sort()
    .map((name) => join(root, 'lib', name))
    .filter((folder) => existsSync(join(folder, 'ebin')) && existsSync(join(folder, 'src')));
  const kernel = applications.find((folder) => basename(folder).startsWith('kernel-'));
  if (!kernel) throw new UsageError(`The release in ${root} was installed without its sources.`);
  // OTP's own build gives every application the kernel's headers.
  return applications.flatMap((folder) => modulesBelow(folder, ['-I', join(kernel, 'include'), ...args]));
}

function randomModules({ installation, seed, count }: SetOptions): Case[] {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, index) => ({
    name: `generated/${index}`,
    args: index % 2 ? EVERY_WARNING : [],
    main: { name: 'm.erl', content: randomModule(random, installation.release) },
    others: [],
  }));
}

function caseOf({ path, args }: Job): Case {
  return {
    name: basename(path),
    args,
    main: { name: basename(path), content: readFileSync(path) },
    others: [],
  };
}

function mutants({ installation, seed, count }: SetOptions): Case[] {
  const random = new Random(seed);
  const small = casesBelow(CASES_FOLDER);
  const real = otpModules(installation).filter((job) => statSync(job.path).size < LARGEST_MUTATED_MODULE);
  return Array.from({ length: count }, (_, index) => {
    const original = index % 2 ? random.pick(small) : caseOf(random.pick(real));
    const main = { ...original.main, content: mutate(String(original.main.content), random) };
    return { ...original, name: `mutant of ${original.name}`, main };
  });
}

function slips({ installation, seed, count }: SetOptions): Case[] {
  const random = new Random(seed);
  const real = otpModules(installation).filter(
    ({ path }) =>
      statSync(path).size < FOR_SLIPS.bytes &&
      readFileSync(path, 'utf8').split('->').length > FOR_SLIPS.arrows,
  );
  return Array.from({ length: count }, () => {
    const original = caseOf(random.pick(real));
    const main = { ...original.main, content: mutateLogic(String(original.main.content), random) };
    return { ...original, name: `slips in ${original.name}`, main };
  });
}

function jobsAt(path: string, scratch: string): Job[] {
  if (!existsSync(path)) throw new UsageError(`${path} is neither a set nor a path.`);
  if (path.endsWith('.cases')) return writeCases(readCases(path), scratch);
  if (statSync(path).isFile()) return [{ name: path, path, args: EVERY_WARNING }];
  const cases = casesBelow(path);
  return cases.length > 0 ? writeCases(cases, scratch) : modulesBelow(path, EVERY_WARNING);
}

/** The jobs of a named set, or of a path. */
export function loadSet(set: string, options: SetOptions): Job[] {
  switch (set) {
    case 'cases':
      return jobsAt(CASES_FOLDER, options.scratch);
    case 'otp':
      return otpModules(options.installation, EVERY_WARNING);
    case 'generated':
      return writeCases(randomModules(options), options.scratch);
    case 'mutants':
      return writeCases(mutants(options), options.scratch);
    case 'slips':
      return writeCases(slips(options), options.scratch);
    default:
      return jobsAt(resolve(set), options.scratch);
  }
}
