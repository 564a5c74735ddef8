import {
  atomIn,
  defineRule,
  readFormat,
  type CallSite,
  type Expression,
  type ModuleContext,
} from '@erlint/sdk';
import { followed, lengthOf } from './shared/literals.js';
import { TEMPLATE, templateMatcher, type NamedArguments } from './shared/templates.js';

const LEVELS = new Set(['debug', 'info', 'notice', 'warning', 'error', 'critical', 'alert', 'emergency']);

const otpArguments = templateMatcher([
  'error_logger:*_msg(Format, Args)',
  'error_logger:format(Format, Args)',
  'ct:pal(Format, Args)',
  'ct:log(Format, Args)',
  'ct:print(Format, Args)',
  'ct:fail(Format, Args)',
  'ct:comment(Format, Args)',
  ...[...LEVELS].map((level) => `lager:${level}(Format, Args)`),
]);

export default defineRule({
  docs: {
    summary: 'The format of a log message does not fit its arguments.',
    reason:
      'The compiler checks only `io:format` and its kin. Here nothing crashes: the log gets a formatting error in place ' +
      'of the message, just when someone needs it. The rule reads `logger`, the `?LOG_*` macros, `error_logger`, ' +
      '`ct` and `lager`. It is wrong where a message without arguments is meant to show a control sequence.',
    bad: `failed(Id, Reason) -> logger:error("job ~p failed", [Id, Reason]).`,
    good: `failed(Id, Reason) -> logger:error("job ~p failed: ~p", [Id, Reason]).`,
  },
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      wrappers: {
        description: 'Functions of your own that take a format, such as `my_log:*(_, Format, Args)`.',
        type: 'array',
        items: TEMPLATE,
        default: [],
      },
    },
  },
  messages: {
    count: ({ wanted, given }: { wanted: number; given: number }) =>
      `the format takes ${wanted} ${wanted === 1 ? 'argument' : 'arguments'} but is given ${given}`,
    invalid: ({ invalid }: { invalid: string }) => `${invalid} is not a valid control sequence`,
    noList: () => 'the arguments of a format must be a list',
    verbatim: () => ({
      text: 'this message has no list of arguments, so its control sequences are logged as they stand',
      help: 'pass the arguments as a list after it',
    }),
  },
  create: (context) => ({
    module() {
      const { model, options, release, report } = context;
      const ownArguments = templateMatcher(options.wrappers);
      for (const call of model.calls) {
        const { Format, Args } =
          ownArguments(call)[0] ?? otpArguments(call)[0] ?? loggerArguments(call, context) ?? {};
        const text = Format && textIn(Format, context);
        if (Format === undefined || text === undefined) continue;
        // Unlike the compiler, `io_lib` lets a modifier stand before any control character.
        const read = readFormat(
          text.replace(/~~|(~[-\d.*]*)[tlk]+/g, (all, start?: string) => start ?? all),
          release,
        );
        const given = Args && lengthOf(Args, model);
        if (Args === undefined) {
          if ('arguments' in read && /(?<!\S)~t?[psw]\b|[:=(]~t?[psw]\b/.test(text))
            report(Format, 'verbatim');
        } else if (given === undefined) {
          if (isNoList(Args, context)) report(Args, 'noList');
        } else if ('invalid' in read) {
          report(Format, 'invalid', read);
        } else if (read.arguments !== given) {
          report(Args.macro ? Format : Args, 'count', { wanted: read.arguments, given });
        }
      }
    },
  }),
});

function loggerArguments(call: CallSite, { model }: ModuleContext): NamedArguments | undefined {
  const [Format, Args] = messageIn(call);
  if (Format === undefined || Args === undefined) return Format && { Format };
  // A map in that place is metadata.
  const { type } = followed(Args, model);
  return type === 'map' || type === 'mapUpdate' ? { Format } : { Format, Args };
}

/** The arguments from the message on. */
function messageIn({ module, name, node }: CallSite): readonly Expression[] {
  if (node.type !== 'call') return [];
  if (module === 'logger') return LEVELS.has(name) ? node.args : name === 'log' ? node.args.slice(1) : [];
  if (module !== 'erlang' || name !== 'apply') return [];
  // The macros come to `apply(logger, macro_log, [Location, Level | Message])`.
  const [, applied, list] = node.args;
  const message = atomIn(applied) === 'macro_log' && list?.type === 'list' ? list.tail : undefined;
  return message?.type === 'list' ? message.elements : [];
}

function textIn(format: Expression, { model }: ModuleContext): string | undefined {
  const shape = model.shapeOf(format);
  if (shape.kind !== 'constant') return undefined;
  const { term } = shape;
  if (term.type === 'binary') return Array.from(term.bytes, (byte) => String.fromCharCode(byte)).join('');
  if (term.type !== 'list') return term.type === 'string' ? term.value : undefined;
  const characters = term.elements.map((each) =>
    each.type === 'integer' ? String.fromCharCode(Number(each.value)) : undefined,
  );
  return characters.includes(undefined) ? undefined : characters.join('');
}

function isNoList(args: Expression, { model }: ModuleContext): boolean {
  return ['atom', 'integer', 'float', 'tuple', 'record', 'binary'].includes(followed(args, model).type);
}
