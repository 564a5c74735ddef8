import { defineRule, type WrittenNode, type WrittenNodeOf } from '@erlint/sdk';
import { simplifying } from '../shared/edits.js';

export default defineRule({
  docs: {
    summary: 'A fun only hands its arguments on to a function.',
    reason: '`fun name/1` says the same in fewer words.',
    fix: 'unsafe. Names the function. A fun that names its module follows a code upgrade, and compares differently.',
    bad: `trim_all(Lines) -> lists:map(fun(Line) -> string:trim(Line) end, Lines).`,
    good: `trim_all(Lines) -> lists:map(fun string:trim/1, Lines).`,
  },
  reads: 'written',
  messages: {
    wrapper: ({ short }: { short: string }) => ({
      text: 'this fun only hands its arguments on',
      help: `write ${short}`,
    }),
  },
  create: (context) => ({
    fun(node) {
      const call = forwardingCall(node);
      if (!call) return;
      const { callee, args } = call;
      const short = callee.type === 'var' ? callee.name : `fun ${context.textOf(callee)}/${args.length}`;
      context.report(node, 'wrapper', { short }, { fix: simplifying(node, short, context) });
    },
  }),
});

function forwardingCall({ name, clauses }: WrittenNodeOf<'fun'>): WrittenNodeOf<'call'> | undefined {
  const [clause] = clauses;
  if (name !== undefined || clauses.length > 1 || clause?.type !== 'clause' || clause.guards.length > 0)
    return undefined;
  const [call] = clause.body;
  if (clause.body.length > 1 || call?.type !== 'call' || call.args.length !== clause.patterns.length)
    return undefined;

  const nameOf = (node: WrittenNode | undefined): string | undefined =>
    node?.type === 'var' ? node.name : undefined;
  const names = clause.patterns.map(nameOf);
  const isPassedOn = names.every(
    (each, index) => each !== undefined && names.indexOf(each) === index && nameOf(call.args[index]) === each,
  );
  const parts = call.callee.type === 'remote' ? [call.callee.module, call.callee.name] : [call.callee];
  const isFixed = (part: WrittenNode): boolean =>
    part.type === 'atom' ||
    (part.type === 'macroUse' && !part.args) ||
    (part.type === 'var' && !names.includes(part.name));
  return isPassedOn && parts.every(isFixed) ? call : undefined;
}
