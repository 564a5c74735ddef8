import { defineRule, matchesWildcard, show } from '@erlint/sdk';
import type { Export, Model, NameArity, Place, QualifiedName } from '@erlint/sdk';
import { callbackTest } from './shared/callbacks.js';
import { configuredIgnores, ignoresIn, isIgnored } from './shared/ignores.js';
import { Uses, type Use } from './shared/uses.js';

interface Candidate extends NameArity {
  readonly place: Place;
  readonly isUsedLocally: boolean;
}

export default defineRule({
  docs: {
    summary: 'An exported function is used by no module of the project.',
    reason:
      'An export hides dead code from the compiler. Callbacks of behaviours and of tests count as used, and so ' +
      'does a module and a name side by side, as in `spawn(M, F, Args)` or `{M, F, Args}`. Name what a library ' +
      'offers, or what is called from a shell or a configuration file, in `entryPoints`.',
    bad: `-export([leftover/0]).
leftover() -> ok.`,
    good: `%%% options: { "entryPoints": ["m:start/0"] }
-export([start/0, loop/1]).
start() -> spawn(?MODULE, loop, [0]).
loop(Count) -> receive _ -> loop(Count + 1) end.`,
  },
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      entryPoints: {
        description: '`Module`, `Module:Function` or `Module:Function/Arity`, where `*` stands for any text.',
        type: 'array',
        items: { type: 'string' },
        default: [],
      },
    },
  },
  messages: {
    unused: ({ name, arity }: NameArity) => `${show(name)}/${arity} is exported, but never used`,
    onlyLocal: ({ name, arity }: NameArity) => ({
      text: `${show(name)}/${arity} is exported, but used only inside its module`,
      help: 'take it out of -export',
    }),
  },
  create(context) {
    const { model } = context;
    const uses = new Uses(context);
    const calledLocally = new Set(
      model.calls
        .filter((call) => call.via === 'local' && !isSame(call.caller, call))
        .map(({ name, arity }) => `${name}/${arity}`),
    );
    const candidateOf = ({ name, arity, node }: Export): Candidate => ({
      name,
      arity,
      place: context.placeOf(node),
      isUsedLocally: calledLocally.has(`${name}/${arity}`),
    });
    return {
      ...uses.visitors,
      gather: () => ({ ...uses.all(), candidates: suspectExports(model).map(candidateOf) }),
    };
  },
  conclude({ gathered, options, report }) {
    const calls = keysOf(gathered.flatMap(({ facts }) => facts.calls));
    const pairs = gathered.flatMap(({ facts }) => facts.pairs);
    const [exactPairs, loosePairs] = [keysOf(pairs), byName(pairs)];

    for (const { module, facts } of gathered) {
      if (module.isTest || module.name.endsWith('_SUITE') || !module.isComplete) continue;
      const ignores = configuredIgnores(module);
      for (const { place, isUsedLocally, name, arity } of facts.candidates) {
        const target = { module: module.name, name, arity };
        // A pair whose arity fits no export is completed by whoever calls it.
        const isCompleted = loosePairs
          .get(`${module.name}:${name}`)
          ?.some((given) => !module.exportsFunction(name, given));
        if (isAmong(calls, target) || isAmong(exactPairs, target) || isCompleted) continue;
        if (isEntryPoint(target, options.entryPoints) || isIgnored(ignores, '', target)) continue;
        report(place, isUsedLocally ? 'onlyLocal' : 'unused', { name, arity });
      }
    }
  },
});

/** The exports that nothing in the module itself accounts for. */
function suspectExports(model: Model): Export[] {
  const isCallback = callbackTest(model);
  const ignores = ignoresIn(model);
  return [...model.exports].filter(
    (exported) =>
      !isCallback(exported) &&
      !isIgnored(ignores, '', { module: model.name, name: exported.name, arity: exported.arity }),
  );
}

function isSame(one: NameArity | undefined, other: NameArity): boolean {
  return one?.name === other.name && one.arity === other.arity;
}

function keysOf(uses: readonly Use[]): Set<string> {
  return new Set(uses.map((use) => JSON.stringify(use)));
}

function byName(uses: readonly Use[]): Map<string, number[]> {
  const arities = new Map<string, number[]>();
  for (const [module, name, arity] of uses) {
    if (module === null || name === null || arity === null) continue;
    arities.set(`${module}:${name}`, [...(arities.get(`${module}:${name}`) ?? []), arity]);
  }
  return arities;
}

function isAmong(keys: ReadonlySet<string>, { module, name, arity }: QualifiedName): boolean {
  const names: [string | null, string | null][] = [
    [module, name],
    [null, name],
    [module, null],
  ];
  return names.some((known) => [arity, null].some((count) => keys.has(JSON.stringify([...known, count]))));
}

function isEntryPoint({ module, name, arity }: QualifiedName, entryPoints: readonly string[]): boolean {
  const spellings = [module, `${module}:${name}`, `${module}:${name}/${arity}`];
  return entryPoints.some((wildcard) => spellings.some((spelling) => matchesWildcard(spelling, wildcard)));
}
