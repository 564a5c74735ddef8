import type { CallSite, Model } from '@erlint/sdk';

/** The calls to `erlang:load_nif/2`. */
export function nifLoads(model: Model): CallSite[] {
  return model.calls.filter(
    ({ module, name, arity, node, role }) =>
      name === 'load_nif' && module === 'erlang' && arity === 2 && node.type === 'call' && role === 'body',
  );
}
