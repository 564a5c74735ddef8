import { defineRule, show } from '@erlint/sdk';
import type { Call, Expression, FunctionInfo, Model, ModuleContext, NameArity, Place } from '@erlint/sdk';
import { callbackTest } from './shared/callbacks.js';
import { waivedInConfig, waivedInSource } from './shared/hank.js';
import { mentionedIn, mentionsIn } from './shared/mentions.js';
import { unseenWords } from './shared/unseen-code.js';

/** Many modules have these without a `-behaviour` to say so. */
const UNDECLARED_CALLBACK = /^(?:init|terminate|code_change|format_status|handle_\w+)$/;

interface Parameter extends NameArity {
  /** From 1. */
  readonly position: number;
  readonly place: Place;
  readonly exported: boolean;
}

export default defineRule({
  docs: {
    summary: 'Every clause of a function ignores one of its parameters.',
    reason:
      'Each caller works out a value for nothing. A function whose arity others decide is left alone: a callback, ' +
      'a test case, the stub of a NIF, and one that is passed as a fun or named as an atom. The rule is wrong ' +
      "about a library's interface that must not change, and where functions are given like parameters on purpose.",
    bad: `greet(Name) -> greeting(Name, formal).
greeting(Name, _Tone) -> ["Hello, ", Name].`,
    good: `greet(Name) -> greeting(Name).
greeting(Name) -> ["Hello, ", Name].`,
  },
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      exported: {
        description: 'Whether exported functions are checked too.',
        type: 'boolean',
        default: true,
      },
    },
  },
  messages: {
    ignored: ({ name, arity, position }: NameArity & { position: number }) =>
      `no clause of ${show(name)}/${arity} uses parameter ${position}`,
  },
  create: (context) => ({
    gather: () => ({
      mentions: context.options.exported ? mentionsIn(context) : '',
      parameters: ignoredParameters(context),
    }),
  }),
  conclude({ gathered, project, options, report }) {
    const mentioned = mentionedIn(gathered);
    const isWaived = waivedInConfig(project, 'unnecessary_function_arguments');
    for (const { module, facts } of gathered) {
      const checksExports = options.exported && !module.isTest && !module.name.endsWith('_SUITE');
      for (const { name, arity, position, place, exported } of facts.parameters) {
        if (exported && (!checksExports || mentioned.has(name))) continue;
        if (!isWaived(place.file, [name, arity, position]))
          report(place, 'ignored', { name, arity, position });
      }
    }
  },
});

function ignoredParameters(context: ModuleContext): Parameter[] {
  const { model, source } = context;
  const isWaived = waivedInSource(model, 'unnecessary_function_arguments');
  let isFixed: ((info: FunctionInfo) => boolean) | undefined;
  return [...model.functions].flatMap((info) => {
    const { name, arity, definition, exported } = info;
    if (definition.macro || definition.source.path !== source.path) return [];
    return (definition.clauses[0]?.patterns ?? []).flatMap((pattern, index) => {
      const position = index + 1;
      if (!definition.clauses.every(({ patterns }) => isIgnored(patterns[index], model))) return [];
      if ((isFixed ??= fixedArityTest(context))(info) || isWaived(source.path, [name, arity, position]))
        return [];
      return [{ name, arity, position, exported, place: context.placeOf(pattern) }];
    });
  });
}

/** The compiler reports a variable that is unused and has no underscore. */
function isIgnored(pattern: Expression | undefined, model: Model): boolean {
  if (pattern?.type !== 'var' || !pattern.name.startsWith('_') || pattern.macro) return false;
  return model.bindingsOf(pattern).every(({ used, repeated }) => !used && !repeated);
}

/** The name is often the macro's argument, and then only the variables are the body's. */
function isMacroMade({ macro, args }: Call): boolean {
  return macro !== undefined || args.some((arg) => arg.type === 'var' && arg.macro);
}

/** Whether something other than its direct callers decides what a function takes. */
function fixedArityTest(context: ModuleContext): (info: FunctionInfo) => boolean {
  const { model, written } = context;
  const keyOf = ({ name, arity }: NameArity): string => `${name}/${arity}`;
  const isCallback = callbackTest(model);
  const unseen = unseenWords(context);
  const hasNifs = model.calls.some(({ module, name }) => module === 'erlang' && name === 'load_nif');
  const fixed = new Set(
    model.calls.flatMap((call) => {
      // What a macro's body calls takes what the macro gives every such function.
      if (call.node.type !== 'call' || isMacroMade(call.node)) return keyOf(call);
      return call.module === 'erlang' && call.name === 'nif_error' && call.caller ? keyOf(call.caller) : [];
    }),
  );
  // A macro that drops its argument in this build, as one for debugging does, may use it in another.
  const hasMacroArguments = ({ definition: { start, end, source } }: FunctionInfo): boolean =>
    written.macroUses.some(
      (use) =>
        use.source === source && start < use.start && use.end < end && /\b_[A-Z]/.test(context.textOf(use)),
    );

  return (info) =>
    fixed.has(keyOf(info)) ||
    unseen.has(info.name) ||
    (hasNifs && info.definition.clauses.length === 1 && info.definition.clauses[0]?.body.length === 1) ||
    (info.exported && (isCallback(info) || UNDECLARED_CALLBACK.test(info.name))) ||
    hasMacroArguments(info);
}
