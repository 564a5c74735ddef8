import {
  formatName,
  isAtom,
  oncePerModule,
  show,
  type CallSite,
  type Message,
  type Model,
  type ModuleContext,
  type Obsolescence,
  type QualifiedName,
  type Release,
  type Term,
} from '@erlint/sdk';

export interface Obsolete extends QualifiedName {
  /** What to do instead, in words. */
  readonly advice: string;
  /** Such as `OTP 30`. */
  readonly removal: string | undefined;
}

export function obsolete(
  { module, name, arity }: QualifiedName,
  { replacement, removal }: Obsolescence,
): Obsolete {
  return {
    module,
    name,
    arity,
    advice: replacement === undefined ? 'see its documentation' : `use ${replacement}`,
    removal: removal === undefined ? undefined : `OTP ${removal}`,
  };
}

/** Words a finding such as "lists:foo/1 is deprecated". */
export function saying(subject: string, status: string): (args: Obsolete) => Message {
  return (args) => ({
    text: `${subject}${formatName(args)} ${status}${args.removal === undefined ? '' : ` and goes in ${args.removal}`}`,
    help: args.advice,
  });
}

export function obsoleteShapes(tag: string): string[] {
  return [`{${tag},{Module,Name,Arity},"Advice","Removal"}`, `{${tag},{Module,Name,Arity},"Advice"}`];
}

export interface ObsoleteCall extends Obsolete {
  readonly node: CallSite['node'];
  readonly obsolescence: Obsolescence;
}

/** The calls to functions of OTP that have the status, less those that the option exempts. */
export function obsoleteCalls(
  context: ModuleContext,
  status: Obsolescence['status'],
  exemption: string,
): ObsoleteCall[] {
  const { model, release } = context;
  // A whole module could always be exempt from `removed`, and from the others since OTP 29.
  const byModule = status === 'removed' || release.number >= 29;
  const isExempt = (call: ObsoleteCall): boolean =>
    model.options
      .values(exemption)
      .some((entry) => (byModule && isAtom(entry, call.module)) || names(entry, call));
  return allObsoleteCalls(context).filter((call) => call.obsolescence.status === status && !isExempt(call));
}

const allObsoleteCalls = oncePerModule(({ model, release }): ObsoleteCall[] => {
  const calls: ObsoleteCall[] = [];
  for (const site of model.calls) {
    const { name, arity, node } = site;
    const module = checkedModule(site, model, release);
    if (module === undefined) continue;
    const obsolescence = release.obsoleteFunction(module, name, arity);
    if (obsolescence !== undefined)
      calls.push({ ...obsolete({ module, name, arity }, obsolescence), node, obsolescence });
  }
  return calls;
});

/** The module that the compiler looks the function up in. It passes over `fun Module:Name/Arity`. */
function checkedModule(
  { node, role, via, module }: CallSite,
  model: Model,
  release: Release,
): string | undefined {
  if (node.type !== 'call')
    return via === 'autoImport' && release.semantics.funsResolveAsCalls ? module : undefined;
  if (role === 'body') return via === 'local' ? undefined : module;
  // It takes any test at the top of a guard for a BIF.
  const mayBeObsolete =
    via !== 'remote' &&
    !release.isGuardBif(node.callee.type === 'atom' ? node.callee.value : '', node.args.length);
  return mayBeObsolete && model.guardTests.includes(node) ? 'erlang' : undefined;
}

function names(entry: Term, { module, name, arity }: QualifiedName): boolean {
  return show(entry) === `{${show(module)},${show(name)},${arity}}`;
}
