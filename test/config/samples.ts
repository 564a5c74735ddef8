/** The rule of the guides, as a local plugin. */
export const TEAM = `import { definePack, defineRule } from 'erlint/sdk';

const noSleep = defineRule({
  docs: { summary: 'Long sleeps hide races.' },
  options: { type: 'object', additionalProperties: false, properties: { maxMs: { type: 'integer', default: 0 } } },
  messages: { tooLong: ({ ms }: { ms: number }) => \`sleeps for \${ms} ms\` },
  create: (context) => ({
    call(node) {
      const target = context.resolveCall(node);
      const [duration] = node.args;
      if (target?.module !== 'timer' || target.name !== 'sleep' || duration?.type !== 'integer') return;
      const ms = Number(duration.value);
      if (ms > context.options.maxMs) context.report(node, 'tooLong', { ms });
    },
  }),
});

export default definePack({ name: 'team', rules: { 'no-sleep': noSleep } });
`;

/** A module whose function, on line 3, has this head and body. */
export function moduleWith(name: string, clause: string, attributes = '') {
  return `-module(${name}).\n-export([f/1]).${attributes}\n${clause}\n`;
}

/** The source of a pack whose rule `calls` is on and says `message`, a JavaScript expression, of every call. */
export function packSource(name: string, message = `'${name}'`, extra = '') {
  return `{ name: '${name}', ${extra} rules: { calls: {
    docs: { summary: 'Calls.' },
    level: 'warn',
    messages: { found: () => ${message} },
    create: (context) => ({ call: (node) => context.report(node, 'found') }),
  } } }`;
}
