import { appliedFunction, defineRule, isFromLibraryMacro, matchesWildcard } from '@erlint/sdk';
import type { ModuleContext, Node } from '@erlint/sdk';

/** A part is absent where only the running program knows it. */
interface Callee {
  readonly module: string | undefined;
  readonly name: string | undefined;
  readonly arity: number | undefined;
}

const FUNCTION = { type: 'string', pattern: '^[^:/]+:[^/]+(/([0-9]+|\\*))?$' } as const;

export default defineRule({
  docs: {
    summary: 'A function that the project has ruled out is called.',
    reason:
      'Some functions are dangerous, or have a wrapper that the project prefers. ' +
      'The rule sees through `-import`, `fun M:F/A`, and `apply/3` or `spawn/3` with literal names. ' +
      "It leaves alone a module's calls to itself, and what the macros of an `-include_lib` header expand to.",
    bad: `%%% options: { "calls": [{ "match": "io:format/*", "reason": "use logger" }] }
greet(Name) -> io:format("hello ~s~n", [Name]).`,
    good: `%%% options: { "calls": [{ "match": "io:format/*", "reason": "use logger" }] }
greet(Name) -> logger:info("hello ~s", [Name]).`,
  },
  options: {
    type: 'object',
    additionalProperties: false,
    required: ['calls'],
    properties: {
      calls: {
        description: 'What may not be called.',
        type: 'array',
        items: {
          type: 'object',
          additionalProperties: false,
          required: ['match'],
          properties: {
            match: {
              description:
                '`Module:Function/Arity`, where `*` stands for any text. The arity may be left out.',
              anyOf: [FUNCTION, { type: 'array', items: FUNCTION }],
            },
            reason: { description: 'Why not, or what to do instead.', type: 'string' },
            except: {
              description: 'The modules that are exempt, where `*` stands for any text.',
              type: 'array',
              items: { type: 'string' },
            },
          },
        },
      },
    },
  },
  messages: {
    restricted: ({ callee, reason }: { callee: Callee; reason: string | undefined }) =>
      `${callee.module ?? '_'}:${callee.name ?? '_'}/${callee.arity ?? '_'} is restricted${reason ? `: ${reason}` : ''}`,
  },
  create(context) {
    const restrictions = context.options.calls
      .filter(({ except = [] }) => !except.some((module) => matchesWildcard(context.model.name, module)))
      .flatMap(({ match, reason }) => [match].flat().map((text) => ({ parts: partsOf(text), reason })));

    function check(node: Node): void {
      for (const callee of calleesOf(node, context)) {
        const restriction = restrictions.find(({ parts }) => covers(parts, callee));
        if (!restriction || callee.module === context.model.name || isFromLibraryMacro(node, context))
          continue;
        context.report(node, 'restricted', { callee, reason: restriction.reason });
      }
    }
    return { call: check, localFun: check, remoteFun: check };
  },
});

function partsOf(wildcard: string): string[] {
  const [, module = '', name = '', arity = '*'] = /^([^:]+):([^/]+)(?:\/(.+))?$/.exec(wildcard) ?? [];
  return [module, name, arity].map((part) => part.trim().replace(/^'(.*)'$/, '$1'));
}

function covers(parts: readonly string[], { module, name, arity }: Callee): boolean {
  return [module, name, arity].every((part, index) => {
    const wildcard = parts[index] ?? '*';
    return part === undefined ? wildcard === '*' : matchesWildcard(String(part), wildcard);
  });
}

/** The function that the node names, and the one that it applies, if any. */
function calleesOf(node: Node, context: ModuleContext): Callee[] {
  const target = context.resolveCall(node);
  if (node.type === 'remoteFun') {
    return [target ?? { module: atomIn(node.module), name: atomIn(node.name), arity: integerIn(node.arity) }];
  }
  if (node.type !== 'call') return target ? [target] : [];
  const { callee, args } = node;
  if (!target) {
    return callee.type === 'remote'
      ? [{ module: atomIn(callee.module), name: atomIn(callee.name), arity: args.length }]
      : [];
  }
  const applied = appliedFunction(node, target);
  return applied ? [target, applied] : [target];
}

function atomIn(node: Node | undefined): string | undefined {
  return node?.type === 'atom' ? node.value : undefined;
}

function integerIn(node: Node): number | undefined {
  return node.type === 'integer' ? Number(node.value) : undefined;
}
