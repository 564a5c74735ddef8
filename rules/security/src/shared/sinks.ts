import type { CallSite, Expression, ModuleContext } from '@erlint/sdk';

export interface Sink extends CallSite {
  /** Empty for a `fun` that names the function. */
  readonly args: readonly Expression[];
}

/** The uses of some functions of a module. A test has no input from outside, and so none. */
export function sinksIn({ model, isTest }: ModuleContext, module: string, ...names: string[]): Sink[] {
  if (isTest) return [];
  return model.calls
    .filter((call) => call.module === module && call.via !== 'local' && names.includes(call.name))
    .map((call) => ({ ...call, args: call.node.type === 'call' ? call.node.args : [] }));
}
