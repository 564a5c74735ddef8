import { appliedFunction, atomIn, defineRule, isFromLibraryMacro, matchesWildcard } from '@erlint/sdk';
import type { CallTarget, Node, WrittenNode } from '@erlint/sdk';

/** A part is absent where only the running program knows it. */
interface Callee {
  readonly module: string | undefined;
  readonly name: string | undefined;
  readonly arity: number | undefined;
}

interface Found {
  readonly callee: Callee;
  readonly reason: string | undefined;
}

interface Restriction {
  readonly match: string | readonly string[];
  readonly reason?: string;
  readonly except?: readonly string[];
}

const FUNCTION = { type: 'string', pattern: '^[^:/]+:[^/]+(/([0-9]+|\\*))?$' } as const;

export default defineRule({
  docs: {
    summary: 'A function that the project has ruled out is called.',
    reason:
      'Some functions are dangerous, or have a wrapper that the project prefers. ' +
      'The rule sees through `-import`, `fun M:F/A`, and `apply/3` or `spawn/3` with literal names, and looks into every branch of a conditional. ' +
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
    restricted: ({ callee, reason }: Found) =>
      `${callee.module ?? '_'}:${callee.name ?? '_'}/${callee.arity ?? '_'} is restricted${reason ? `: ${reason}` : ''}`,
  },
  create(context) {
    const find = finder(context.options.calls, context.model.name);
    function check(node: Node): void {
      for (const found of find(node, context.resolveCall(node))) {
        if (!isFromLibraryMacro(node, context)) context.report(node, 'restricted', found);
      }
    }
    return { call: check, localFun: check, remoteFun: check };
  },
  inSkippedBranches(context) {
    const find = finder(context.options.calls, context.written.moduleName ?? '');
    function check(node: WrittenNode): void {
      for (const found of find(node, context.resolveCall(node))) context.report(node, 'restricted', found);
    }
    return { call: check, localFun: check, remoteFun: check };
  },
});

/** Gives the function that finds the restricted functions which a node of this module names. */
function finder(
  calls: readonly Restriction[],
  own: string,
): (node: WrittenNode, target: CallTarget | undefined) => Found[] {
  const restrictions = calls
    .filter(({ except = [] }) => !except.some((module) => matchesWildcard(own, module)))
    .flatMap(({ match, reason }) => [match].flat().map((text) => ({ parts: partsOf(text), reason })));
  return (node, target) =>
    calleesOf(node, target).flatMap((callee) => {
      const restriction = restrictions.find(({ parts }) => covers(parts, callee));
      return restriction && callee.module !== own ? { callee, reason: restriction.reason } : [];
    });
}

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
function calleesOf(node: WrittenNode, target: CallTarget | undefined): Callee[] {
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

function integerIn(node: WrittenNode): number | undefined {
  return node.type === 'integer' ? Number(node.value) : undefined;
}
