import { defineRule, show, type ModuleInfo, type QualifiedName } from '@erlint/sdk';
import { gatherCalls, suspectCalls } from './shared/calls.js';
import { fileNameOf } from './shared/paths.js';
import { Precautions } from './shared/precautions.js';
import { mentionsIn } from './shared/references.js';

/** Every node runs these. */
const ALWAYS_THERE = new Set(['erts', 'kernel', 'stdlib']);

const example = (applications: string): string => `%%% --- src/token.erl
-module(token).
new() -> crypto:strong_rand_bytes(16).
%%% --- src/shop.app.src
{application, shop, [{applications, [${applications}]}]}.`;

export default defineRule({
  docs: {
    summary: 'An application is used that the `.app.src` does not name.',
    reason:
      'A release holds only the applications that are named, so the call works in the shell and in tests, and ' +
      'fails in production. Each module is told once of each application.',
    bad: example('kernel, stdlib'),
    good: example('kernel, stdlib, crypto'),
  },
  messages: {
    missing: ({ used, module, file }: { used: string; module: string; file: string }) => ({
      text: `${show(module)} belongs to the application ${show(used)}, which ${file} does not name`,
      help: `add ${show(used)} to its applications`,
    }),
  },
  gatherFrom: 'linted',
  create(context) {
    const precautions = new Precautions(context);
    const mayBeMissing = (module: string): boolean =>
      !ALWAYS_THERE.has(context.release.module(module)?.application ?? '');

    return {
      ...precautions.visitors,
      gather() {
        const mentions = mentionsIn(context, ({ module }) => mayBeMissing(module)).filter(
          (mention) => !precautions.looksForModule(mention),
        );
        return gatherCalls(mentions, context);
      },
    };
  },
  conclude({ gathered, project, report }) {
    const lackOf = (
      { module }: QualifiedName,
      from: ModuleInfo,
    ): { used: string; file: string } | undefined => {
      const own =
        from.application === undefined || from.isTest ? undefined : project.application(from.application);
      const used = own && project.module(module)?.application;
      if (own === undefined || used === undefined || used === own.name || own.dependencies.includes(used))
        return undefined;
      return { used, file: fileNameOf(own.file) };
    };
    const told = new Set<string>();
    for (const { from, call } of suspectCalls(
      gathered,
      (target, from) => lackOf(target, from) !== undefined,
    )) {
      const lack = lackOf(call, from);
      if (lack === undefined) continue;
      const pair = `${call.place.owner} ${lack.used}`;
      if (!told.has(pair)) report(call.place, 'missing', { ...lack, module: call.module });
      told.add(pair);
    }
  },
});
