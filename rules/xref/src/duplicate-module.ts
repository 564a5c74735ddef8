import { defineRule, show, type ModuleInfo } from '@erlint/sdk';
import { pathBeside } from './shared/paths.js';

export default defineRule({
  docs: {
    summary: 'Two modules of the project have one name.',
    reason:
      'A node holds one module of each name, and which it loads depends on the order of the code path. ' +
      'The tests of two applications may share a name, as they need not run together.',
    bad: `%%% --- apps/web/src/util.erl
-module(util).
%%% --- apps/db/src/util.erl
-module(util).`,
    good: `%%% --- apps/web/src/web_util.erl
-module(web_util).
%%% --- apps/db/src/db_util.erl
-module(db_util).`,
  },
  level: 'warn',
  messages: {
    duplicate: ({ name, other }: { name: string; other: string }) =>
      `the module ${show(name)} is also defined in ${other}`,
  },
  gatherFrom: 'linted',
  create: ({ model: { moduleAttribute }, placeOf }) => ({
    gather: () => moduleAttribute && { name: moduleAttribute.name, place: placeOf(moduleAttribute) },
  }),
  conclude({ gathered, project, report }) {
    // The index gives a module by its name only when no other has that name, and to list all modules is slow.
    if (gathered.every(({ module, facts }) => project.module(facts.name) === module)) return;
    const byName = new Map<string, ModuleInfo[]>();
    for (const module of project.modules)
      byName.set(module.name, [...(byName.get(module.name) ?? []), module]);

    for (const { module, facts } of gathered) {
      const namesakes = byName.get(facts.name) ?? [];
      // What the build does not compile, such as an escript, clashes with nothing.
      const other = namesakes.includes(module) ? namesakes.find((one) => clash(module, one)) : undefined;
      if (other?.file === undefined) continue;
      report(facts.place, 'duplicate', {
        name: facts.name,
        other: pathBeside(other.file, facts.place.owner),
      });
    }
  },
});

function clash(one: ModuleInfo, other: ModuleInfo): boolean {
  const isOneApplication = one.application !== undefined && one.application === other.application;
  // A build that erlint cannot follow may make several programs, as for several platforms.
  if (one === other || !(isOneApplication || (one.isBuildKnown && other.isBuildKnown))) return false;
  if (one.isTest || other.isTest)
    return one.application === other.application && !isSuiteData(one) && !isSuiteData(other);
  return true;
}

/** Common Test suites keep such modules to compile and load as they run, often in several versions. */
function isSuiteData({ file = '' }: ModuleInfo): boolean {
  return /_SUITE_data[\\/]/.test(file);
}
