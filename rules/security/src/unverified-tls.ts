import { defineRule, type Expression, type ModuleContext } from '@erlint/sdk';
import { atomOf, knownOptions, visitingOptions } from './shared/options.js';
import { sinksIn } from './shared/sinks.js';

const CLIENTS_VERIFY_FROM = 26;
const HELP = 'pass {verify, verify_peer} and {cacerts, public_key:cacerts_get()} (EEF secure coding, ssl)';
/** Few servers ask their clients for a certificate. */
const SERVING = /listen|handshake|accept|start_tls|server_(ssl_|tls_)?opt|fail_if_no_peer_cert/;

export default defineRule({
  docs: {
    summary: "A TLS client does not verify the server's certificate.",
    reason:
      "Anyone on the way can then read and change the traffic (the EEF's guidelines, on `ssl` and `inets`). The rule " +
      'reports `verify_none`, a `verify_fun` that accepts everything, and, if the project supports a release before ' +
      'OTP 26, a client that relies on the default. It is silent in tests, in functions that look like a ' +
      "server's, and in those that offer `verify_peer` too. It is wrong about other options for servers, " +
      'and where the peer is proved in another way.',
    bad: `connect(Host) -> ssl:connect(Host, 443, [{verify, verify_none}]).`,
    good: `connect(Host) -> ssl:connect(Host, 443, [{verify, verify_peer}, {cacerts, public_key:cacerts_get()}]).`,
  },
  messages: {
    off: () => ({ text: 'verify_none accepts any certificate', help: HELP }),
    lax: () => ({
      text: 'this verify_fun accepts any certificate',
      help: 'return {fail, Reason} for {bad_cert, Reason} (EEF secure coding, ssl)',
    }),
    byDefault: () => ({
      text: `before OTP ${CLIENTS_VERIFY_FROM}, a client accepts any certificate unless told otherwise`,
      help: HELP,
    }),
  },
  create(context) {
    const { model, ancestors, resolveCall, textOf, report } = context;
    const functionMentions = (words: RegExp): boolean =>
      ancestors[0]?.type === 'function' && words.test(textOf(ancestors[0]).replace(/%.*/g, ''));
    const isOnlyLookedFor = (): boolean => {
      const parent = ancestors.at(-1);
      if (parent?.type === 'binaryOp') return parent.operator !== '++';
      return parent?.type === 'call' && ['member', 'delete'].includes(resolveCall(parent)?.name ?? '');
    };

    return {
      ...visitingOptions(context, {
        verify(value, option) {
          if (atomOf(value, context) !== 'verify_none' || isOnlyLookedFor()) return;
          if (!functionMentions(SERVING) && !functionMentions(/verify_peer/)) report(option, 'off');
        },
        verify_fun(value, option) {
          const pair = model.boundTo(value) ?? value;
          const [fun] = pair.type === 'tuple' ? pair.elements : [];
          if (fun && acceptsAll(model.boundTo(fun) ?? fun, context) && !functionMentions(SERVING))
            report(option, 'lax');
        },
      }),
      module() {
        if (context.oldestRelease >= CLIENTS_VERIFY_FROM) return;
        const lacks = (list: Expression | undefined, name: string): boolean =>
          knownOptions(list, context)?.every(({ key }) => key !== name) === true;
        for (const { node, args } of sinksIn(context, 'ssl', 'connect')) {
          // The options come second after a socket, and third after a host and a port.
          if (args.slice(1, 3).some((list) => lacks(list, 'verify'))) report(node, 'byDefault');
        }
        for (const { node, args } of sinksIn(context, 'httpc', 'request')) {
          const [target, options] = args.length > 2 ? args.slice(1) : args.slice(0, 1);
          if (target && isHttps(target, context) && lacks(options, 'ssl')) report(node, 'byDefault');
        }
      },
    };
  },
});

function acceptsAll(fun: Expression, context: ModuleContext): boolean {
  const local =
    fun.type === 'localFun' ? context.model.functions.get(fun.name, fun.arity)?.definition : undefined;
  const clauses = fun.type === 'fun' ? fun.clauses : local?.clauses;
  return (
    clauses?.every(({ body: [result, ...more] }) => {
      const verdict =
        more.length === 0 && result?.type === 'tuple' ? atomOf(result.elements[0], context) : undefined;
      return verdict === 'valid' || verdict === 'unknown';
    }) === true
  );
}

/** Of a URL, or of a request that begins with one. */
function isHttps(node: Expression, context: ModuleContext): boolean {
  const value = context.model.boundTo(node) ?? node;
  if (value.type === 'string') return value.value.startsWith('https:');
  const first =
    value.type === 'tuple' ? value.elements[0] : value.type === 'binaryOp' ? value.left : undefined;
  return first !== undefined && isHttps(first, context);
}
