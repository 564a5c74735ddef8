import type { Obstacle } from '@erlint/core';
import { unreadable, type Builds, type SourceSet } from '../layout/layout.js';
import { memoizeByAll } from '../memo.js';
import { includeFolderIn, withTestMacro, type Options } from '../options/options.js';
import type { RecordedBuilds } from './recorded-builds.js';

/** Takes a module's options from the build files where they tell all, and else from its beams where it has any. */
export class ModuleBuilds {
  constructor(private readonly recorded: RecordedBuilds) {}

  of(path: string, set: SourceSet): Builds {
    const { options, testOptions } = set.builds();
    if (!isInDoubt(options) && !isInDoubt(testOptions)) return { options, testOptions };
    const { ordinary, forTests } = this.recorded.of(path, set);
    // Without test options of their own, the options are those of the test build.
    if (testOptions === undefined)
      return { options: forTests ?? (set.isTest ? ordinary : undefined) ?? options };
    const own = ordinary ?? (forTests && this.besideTestBuild(options, forTests));
    const inTests = forTests ?? (ordinary && this.withTest(ordinary, testOptions.unknown));
    return {
      options: own && isInDoubt(options) ? own : options,
      testOptions: inTests && isInDoubt(testOptions) ? inTests : testOptions,
    };
  }

  /** A beam of the test build alone shows that there is a build, and where it finds headers. */
  private readonly besideTestBuild = memoizeByAll((options: Options, forTests: Options): Options => ({
    ...options,
    known: [...options.known, ...forTests.known.filter(includeFolderIn)],
    unknown: options.unknown ?? unreadable('the modules have been built only for their tests'),
  }));

  /** The best guess at a test build of which there is no beam. */
  private readonly withTest = memoizeByAll((ordinary: Options, unknown: Obstacle | undefined): Options => ({
    ...ordinary,
    known: withTestMacro(ordinary.known),
    unknown,
  }));
}

function isInDoubt(options: Options | undefined): boolean {
  return options?.unknown !== undefined || options?.isGuess === true;
}
