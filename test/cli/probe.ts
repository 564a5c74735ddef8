/** A module that exports `f/1`. Its body starts on line 3. */
export function moduleOf(name: string, body: string) {
  return `-module(${name}).\n-export([f/1]).\n${body}\n`;
}

const PACK = `
import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const onAtom = (action) => ({
  docs: { summary: 'Acts on atoms.' },
  level: 'warn',
  messages: { text: ({ text }) => text },
  create: (context) => ({ atom: (node) => action(context.evaluate(node).value, node, context) }),
});
const rewrite = (from, text, safe) =>
  onAtom((atom, target, { report }) => {
    if (atom === from) report(target, 'text', { text: from }, { fix: { title: 'write ' + text, safe, edits: [{ target, text }] } });
  });
const recurse = () => recurse() + 1;

export default {
  name: 'probe',
  rules: {
    say: onAtom((atom, node, { report }) => atom.startsWith('say ') && report(node, 'text', { text: atom.slice(4) })),
    rename: rewrite('old', 'new', true),
    guess: rewrite('tpyo', 'typo', false),
    spoil: rewrite('spoil', 'Unbound', true),
    widen: rewrite('widen', "'λ'", true),
    misbehave: onAtom((atom, node, { source }) => {
      if (atom === 'boom') throw new Error('went off');
      if (atom === 'recurse') recurse();
      if (atom === 'log') console.log('logged');
      if (atom === 'quit' && !isMainThread) process.exit(0);
      if (atom === 'meddle') appendFileSync(source.path, '%% meanwhile\\n');
      if (atom === 'trace') appendFileSync('trace.log', (isMainThread ? 'main ' : 'worker ') + source.path + '\\n');
    }),
  },
};
`;

/** A project's files for a plugin whose rules do what the atoms in a module tell them. */
export const PROBE = { '.erlintrc': { plugins: ['./probe.mjs'] }, 'probe.mjs': PACK };
