import { matchesWildcard, type CallSite, type Expression } from '@erlint/sdk';

/** A call as a configuration writes it: `my_rpc:call(_, Module, Function, Args)`. A `*` may stand in the function's name. */
export const TEMPLATE = {
  type: 'string',
  pattern: '^[^\\s:()]+:[^\\s:()]+\\(\\s*\\w+(\\s*,\\s*\\w+)*\\s*\\)$',
} as const;

/** The arguments of a call, by the names that its template gives them. */
export type NamedArguments = Readonly<Partial<Record<string, Expression>>>;

interface Template {
  readonly name: string;
  readonly parameters: readonly string[];
}

/** Gives a call's arguments as each template that fits it names them. */
export function templateMatcher(texts: readonly string[]): (call: CallSite) => NamedArguments[] {
  const byModule = new Map<string, Template[]>();
  for (const text of texts) {
    const [module = '', name = '', ...parameters] = text.match(/[^\s:(),']+/g) ?? [];
    byModule.set(module, [...(byModule.get(module) ?? []), { name, parameters }]);
  }
  return ({ module, name, arity, node }) => {
    const templates = byModule.get(module);
    if (templates === undefined || node.type !== 'call') return [];
    return templates
      .filter((each) => each.parameters.length === arity && matchesWildcard(name, each.name))
      .map(({ parameters }) =>
        Object.fromEntries(parameters.map((parameter, index) => [parameter, node.args[index]])),
      );
  };
}
