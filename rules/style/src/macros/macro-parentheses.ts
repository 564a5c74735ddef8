import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A macro that calls a function has no parentheses, or one that stands for a constant has them.',
    reason: 'Where a macro is used, its parentheses tell whether something is computed there.',
    bad: `-define(NOW, erlang:system_time()).
-define(LIMIT(), 100).`,
    good: `-define(NOW(), erlang:system_time()).
-define(LIMIT, 100).`,
  },
  reads: 'written',
  messages: {
    calls: ({ name }: { name: string }) => ({
      text: `?${name} looks like a constant, but calls a function`,
      help: `define it as ${name}()`,
    }),
    constant: ({ name }: { name: string }) => ({
      text: `?${name}() looks like a call, but is none`,
      help: 'define it without parentheses',
    }),
  },
  create: ({ report }) => ({
    define(node) {
      const [body, another] = node.body;
      if (!body || another) return;
      if (!node.parameters && body.type === 'call') report(node, 'calls', node);
      else if (node.parameters?.length === 0 && CONSTANTS.includes(body.type)) report(node, 'constant', node);
    },
  }),
});

const CONSTANTS = ['atom', 'integer', 'float', 'char', 'string', 'binary', 'list', 'tuple', 'map', 'record'];
