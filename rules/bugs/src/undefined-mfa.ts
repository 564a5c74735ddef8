import { atomIn, defineRule, flattenTerm, formatName, isAtom, isSlipFor, show } from '@erlint/sdk';
import type { Expression, ModuleContext, ModuleInfo, Node, Place, QualifiedName, Term } from '@erlint/sdk';
import { followed, lengthOf } from './shared/literals.js';
import { TEMPLATE, templateMatcher, type NamedArguments } from './shared/templates.js';
import { anyOf } from './shared/wording.js';

/** `apply/3` and `spawn/3` are left to `xref/undefined-function`. */
const OTP_APPLIERS = [
  'timer:apply_*(_, Module, Function, Args)',
  'timer:tc(Module, Function, Args)',
  'timer:tc(Module, Function, Args, _)',
  ...['rpc', 'erpc'].flatMap((module) =>
    ['*call', '*cast', 'send_request'].flatMap((name) => [
      `${module}:${name}(_, Module, Function, Args)`,
      `${module}:${name}(_, Module, Function, Args, _)`,
    ]),
  ),
  'rpc:multicall(Module, Function, Args)',
  'rpc:multicall(Module, Function, Args, _)',
  'rpc:eval_everywhere(Module, Function, Args)',
  'rpc:eval_everywhere(_, Module, Function, Args)',
  'proc_lib:hibernate(Module, Function, Args)',
  'proc_lib:spawn_opt(Module, Function, Args, _)',
  'proc_lib:spawn_opt(_, Module, Function, Args, _)',
  'proc_lib:spawn*(Module, Function, Args)',
  'proc_lib:spawn*(_, Module, Function, Args)',
  'proc_lib:start*(Module, Function, Args)',
  'proc_lib:start*(Module, Function, Args, _)',
  'proc_lib:start*(Module, Function, Args, _, _)',
];
const RESTARTS = new Set(['permanent', 'transient', 'temporary']);
const ROLES = new Set(['worker', 'supervisor']);

interface Mention extends QualifiedName {
  /** Whether the function may be given more arguments than those in sight. */
  readonly isOpen: boolean;
  readonly place: Place;
}

export default defineRule({
  docs: {
    summary: 'A function that is named as data, as in a child specification or `rpc:call`, does not exist.',
    reason:
      'Neither the compiler nor xref looks at these, and the call fails with `undef`, often in another process. ' +
      'The rule knows child specifications, `timer`, `rpc`, `erpc` and `proc_lib`. ' +
      'It is silent where it cannot be certain, where the code tests for the function or expects `undef`, ' +
      'and on names in `-ignore_xref` or `xref_ignores`. It is wrong where the other node runs other code than this project.',
    bad: `later(Pid) -> timer:apply_after(100, gen_server, stopp, [Pid]).`,
    good: `later(Pid) -> timer:apply_after(100, gen_server, stop, [Pid]).`,
  },
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      wrappers: {
        description:
          'Functions of your own that apply another, such as `my_rpc:call(_, Module, Function, Args)`. ' +
          'The arguments to name are `Module`, `Function` and `Args` or `Arity`, or `MFA` for a tuple of three.',
        type: 'array',
        items: TEMPLATE,
        default: [],
      },
    },
  },
  messages: {
    undefined: ({ target, meant }: { target: Mention; meant: readonly QualifiedName[] }) => ({
      text: `${target.isOpen ? `${show(target.module)}:${show(target.name)} with ${target.arity} or more arguments` : formatName(target)} is undefined or not exported`,
      help: meant.length > 0 ? `did you mean ${anyOf(meant.map(formatName))}?` : undefined,
    }),
  },
  gatherFrom: 'linted',
  create(context) {
    const { model, options, ancestors, placeOf } = context;
    if (model.unknownTransforms.length > 0) return {};
    const mentions: Mention[] = [];

    function note(parts: NamedArguments, form: Node | undefined, isOpen = false): void {
      const { Module, Function, Args, Arity } = parts.MFA ? partsOf(followed(parts.MFA, model)) : parts;
      if (!Module || !Function) return;
      const [module, name] = [Module, Function].map((part) => atomIn(followed(part, model)));
      if (module === undefined || name === undefined || isExpectedToFail(module, name, form, context)) return;
      const arity = Arity?.type === 'integer' ? Number(Arity.value) : Args && lengthOf(Args, model);
      mentions.push({
        module,
        name,
        arity: arity ?? 0,
        isOpen: isOpen || arity === undefined,
        place: placeOf(Function),
      });
    }
    const noteChild = (MFA: Expression | undefined): void => {
      if (context.role === 'body') note({ MFA }, ancestors[0], mayAddArguments(context));
    };

    return {
      tuple({ elements }) {
        if (elements.length !== 6) return;
        const [, , restart = '', , role = ''] = elements.map(atomIn);
        if (RESTARTS.has(restart) || ROLES.has(role)) noteChild(elements[1]);
      },
      map({ fields }) {
        const valueOf = (name: string): Expression | undefined =>
          fields.find(({ key }) => atomIn(key) === name)?.value;
        const start = valueOf('start');
        if (start && valueOf('id')) noteChild(start);
      },
      gather() {
        const ownArguments = templateMatcher(options.wrappers);
        for (const call of model.calls) {
          for (const parts of [...ownArguments(call), ...otpArguments(call)])
            note(parts, call.caller?.definition);
        }
        return mentions;
      },
    };
  },
  conclude({ gathered, project, release, report }) {
    for (const { module: from, facts } of gathered) {
      for (const target of facts) {
        const module = target.module === from.name ? from : project.module(target.module);
        if (module === undefined || !isMissing(target, module, from)) continue;
        if (isIgnoredBy(from.xrefIgnores, target)) continue;
        if (module.origin === 'otp' && release.addedIn(module.name, { kind: 'function', ...target }))
          continue;
        const namesakes = module.functions.filter(({ name }) => name === target.name);
        const near = module.functions.filter(
          ({ name, arity }) => arity === target.arity && isSlipFor(target.name, name),
        );
        const meant = (namesakes.length > 0 ? namesakes : near).map((each) => ({
          ...each,
          module: module.name,
        }));
        report(target.place, 'undefined', { target, meant });
      }
    }
  },
});

const otpArguments = templateMatcher(OTP_APPLIERS);

function partsOf(tuple: Expression): NamedArguments {
  const [Module, Function, Args] =
    tuple.type === 'tuple' && tuple.elements.length === 3 ? tuple.elements : [];
  return { Module, Function, Args };
}

/** A `simple_one_for_one` supervisor adds arguments, and a specification may be made for another module's supervisor. */
function mayAddArguments({ source: { text } }: ModuleContext): boolean {
  return text.includes('simple_one_for_one') || !/one_for_one|one_for_all|rest_for_one/.test(text);
}

function isExpectedToFail(
  module: string,
  name: string,
  form: Node | undefined,
  context: ModuleContext,
): boolean {
  const { model, textOf } = context;
  if (form && /\b(undef|function_exported)\b/.test(textOf(form))) return true;
  const entries = model.attributes('ignore_xref').flatMap(({ value }) => flattenTerm(value));
  return isIgnoredBy(entries, { module, name });
}

function isIgnoredBy(entries: readonly Term[], { module, name }: Omit<QualifiedName, 'arity'>): boolean {
  return entries.some((entry) =>
    entry.type === 'tuple' ? isAtom(entry.elements.at(-2), name) : isAtom(entry, module),
  );
}

function isMissing({ name, arity, isOpen }: Mention, module: ModuleInfo, from: ModuleInfo): boolean {
  // `timer` takes this name to mean `erlang:send/2`.
  if (module.exportsFunction(name, arity) !== false || (module.name === 'timer' && name === 'send'))
    return false;
  if (isOpen && module.functions.some((each) => each.name === name && each.arity > arity)) return false;
  // Tests run against a build with options of its own, and a dependency's macros are its own affair.
  return !((from.isTest || module.origin === 'dependency') && module.mayExport(name));
}
