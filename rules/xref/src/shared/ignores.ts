import { flattenTerm } from '@erlint/sdk';
import type { Model, ModuleInfo, NameArity, QualifiedName, Term } from '@erlint/sdk';

/** A module, or one of its functions. A part that is absent stands for any. */
export interface Ignore {
  readonly module: string | undefined;
  readonly name?: string | undefined;
  readonly arity?: number | undefined;
}

type Call = QualifiedName & { readonly caller?: NameArity | undefined };

export function ignoresIn(model: Model): Ignore[] {
  return model
    .attributes('ignore_xref')
    .flatMap(({ value }) => flattenTerm(value))
    .flatMap((entry) => ignoreOf(entry, model.name));
}

export function configuredIgnores(module: ModuleInfo): Ignore[] {
  return module.xrefIgnores.flatMap((entry) => ignoreOf(entry, module.name));
}

/** As in rebar3, an entry covers the calls to a function and the calls that it makes. */
export function isIgnored(ignores: readonly Ignore[], from: string, call: Call): boolean {
  return ignores.some(
    (ignore) =>
      covers(ignore, call) ||
      covers(ignore, { module: from, name: call.caller?.name, arity: call.caller?.arity }),
  );
}

function covers(ignore: Ignore, target: Partial<QualifiedName>): boolean {
  return (['module', 'name', 'arity'] as const).every(
    (part) => ignore[part] === undefined || ignore[part] === target[part],
  );
}

/** Reads `Module`, `{Function, Arity}` and `{Module, Function, Arity}`. */
function ignoreOf(entry: Term, own: string): Ignore[] {
  if (entry.type === 'atom') return [{ module: entry.value }];
  if (entry.type !== 'tuple' || entry.elements.length < 2) return [];
  const [arity, name, module] = entry.elements.toReversed();
  const nameIn = (term: Term | undefined): string | undefined =>
    term?.type === 'atom' && term.value !== '_' ? term.value : undefined;
  return [
    {
      module: module ? nameIn(module) : own,
      name: nameIn(name),
      arity: arity?.type === 'integer' ? Number(arity.value) : undefined,
    },
  ];
}
