import { forEachChild } from '@erlint/sdk';
import type { Call, ModuleContext, Node, QualifiedName } from '@erlint/sdk';
import { Feeds } from './feeds.js';

export const DATA_OPTION = {
  type: 'object',
  additionalProperties: false,
  properties: {
    data: {
      description:
        '`any` is every value that constants and settings do not fix. `outside` is only what the module is seen to take ' +
        'from a socket or from HTTP, or to decode from Base64 in the same function.',
      enum: ['any', 'outside'],
      default: 'any',
    },
  },
} as const;

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})$`);

/** Functions that give what the installation and its configuration decide, and no request can. */
const SETTINGS = anyOf(
  'code:(\\w+_dir|which)',
  'os:(getpid|type|version|getenv)',
  '(application|init):get_\\w+',
  'erlang:(node|system_info)',
);
/** Functions that give nothing but what their arguments decide. */
const DERIVING = anyOf(
  '(base64|binary|filename|io_lib|lists|maps|proplists|string|unicode|uri_string):\\w+',
  '(json|jsx|jiffy|jsone|thoas):decode',
  'erlang:(\\w+_to_\\w+|element|hd|tl|length)',
  'os:find_executable',
  'erl_scan:string',
  'erl_parse:parse_\\w+',
);
const SOCKET_INPUTS = anyOf('(gen_tcp|gen_udp|ssl|socket):recv\\w*');
const HTTP_INPUTS = anyOf(
  'cowboy_req:(read_\\w+|bindings?|(parse|match)_(qs|cookies)|qs|headers?|path|path_info)',
  '(mochiweb_request|elli_request):(recv_body|parse_\\w+|get_\\w+|body\\w*|post_arg\\w*)',
  'httpc:request',
);
/** Base64 is how a value travels in a URL or a cookie. */
const BASE64_DECODERS = anyOf('base64\\w*:\\w*decode\\w*', '\\w+:(decode_?[bB]ase64|base64\\w*_decode)\\w*');

/** Follows values back through a module, to tell data from what the program fixes. */
export class Origins {
  private readonly fixed = new Map<Node, boolean>();
  private knownFeeds: Feeds | undefined;

  /** `isHarmless` names the functions whose result can do no harm, whatever they are given. */
  constructor(
    private readonly context: ModuleContext & { readonly options: { readonly data: 'any' | 'outside' } },
    private readonly isHarmless: (target: QualifiedName) => boolean = () => false,
  ) {}

  /** Without a node, as for the argument of `fun list_to_atom/1`, nothing is known of the value. */
  readonly isData = (node: Node | undefined): boolean =>
    this.context.options.data === 'any' ? !node || !this.isFixed(node) : !!node && this.isFromOutside(node);

  private get feeds(): Feeds {
    return (this.knownFeeds ??= new Feeds(this.context.model));
  }

  private readonly isFixed = (node: Node): boolean => {
    const known = this.fixed.get(node);
    if (known !== undefined) return known;
    // A value that depends on itself, as in a loop, can grow without bound.
    this.fixed.set(node, false);
    const isFixed = this.partsOf(node)?.every(this.isFixed) ?? false;
    this.fixed.set(node, isFixed);
    return isFixed;
  };

  private isFromOutside(value: Node): boolean {
    const reached = new Set([value]);
    for (const node of reached) {
      if (this.isFromWeb(node, value) || this.isFromSocket(node)) return true;
      for (const part of this.partsOf(node) ?? []) reached.add(part);
    }
    return false;
  }

  private isFromWeb(node: Node, use: Node): boolean {
    const name = this.calleeOf(node);
    if (!BASE64_DECODERS.test(name)) return HTTP_INPUTS.test(name);
    // Farther from its use, Base64 is more often a part of a file's format.
    const holdsBoth = ({ source, start, end }: Node): boolean =>
      [node, use].every((inner) => inner.source === source && start <= inner.start && inner.end <= end);
    return this.context.model.forms.some(holdsBoth) && !this.isFixed(node);
  }

  private isFromSocket(node: Node): boolean {
    if (node.type !== 'var') return SOCKET_INPUTS.test(this.calleeOf(node));
    return this.context.model.bindingsOf(node).some((binding) => this.feeds.received.has(binding.node));
  }

  private calleeOf(node: Node): string {
    const target = this.context.resolveCall(node);
    return target ? `${target.module}:${target.name}` : '';
  }

  /** What the value is made of. Absent where that is not in sight. */
  private partsOf(node: Node): readonly Node[] | undefined {
    switch (node.type) {
      case 'var': {
        const values = this.context.model
          .bindingsOf(node)
          .map((binding) => this.feeds.values.get(binding.node));
        return values.length > 0 && values.every((each) => each !== undefined) ? values.flat() : undefined;
      }
      case 'call':
        return this.partsOfResult(node);
      case 'match':
        return [node.right];
      case 'case':
      case 'if':
        return node.clauses;
      case 'clause':
      case 'block':
        return node.body.slice(-1);
      case 'listComprehension':
        return node.templates;
      case 'receive':
      case 'try':
      case 'maybe':
      case 'localFun':
        return undefined;
      default: {
        const parts: Node[] = [];
        forEachChild(node, (part) => parts.push(part));
        return parts;
      }
    }
  }

  private partsOfResult(call: Call): readonly Node[] | undefined {
    const { model, resolveCall } = this.context;
    const target = resolveCall(call);
    if (target === undefined) return undefined;
    const name = `${target.module}:${target.name}`;
    if (this.isHarmless(target) || SETTINGS.test(name)) return [];
    if (DERIVING.test(name)) return call.args;
    return target.module === model.name
      ? model.functions.get(target.name, target.arity)?.definition.clauses
      : undefined;
  }
}
