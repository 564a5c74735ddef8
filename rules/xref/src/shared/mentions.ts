import { forEachChild, oncePerModule, type Node } from '@erlint/sdk';
import { unseenWords } from './unseen-code.js';

/** Names, one to a line. A module has hundreds, and one string is the quickest to store and to send. */
export type Mentions = string;

/** The names that a module may hand to other code, or call in a module that only the running program knows. */
export const mentionsIn = oncePerModule((context): Mentions => {
  const { model } = context;
  const names = new Set([...unseenWords(context)].filter((word) => !/^[A-Z_]/.test(word)));
  function visit(node: Node): void {
    if (node.type === 'atom') names.add(node.value);
    else if (node.type === 'call' && isDirect(node.callee)) node.args.forEach(visit);
    else forEachChild(node, visit);
  }
  for (const form of model.forms) {
    if (form.type === 'function') visit(form);
    if (form.type === 'recordDefinition') form.fields.flatMap((field) => field.default ?? []).forEach(visit);
  }
  return [...names].join('\n');
});

export function mentionedIn(
  gathered: readonly { readonly facts: { readonly mentions: Mentions } }[],
): Set<string> {
  return new Set(gathered.flatMap(({ facts }) => facts.mentions.split('\n')));
}

function isDirect(callee: Node): boolean {
  return (
    callee.type === 'atom' ||
    (callee.type === 'remote' && callee.module.type === 'atom' && callee.name.type === 'atom')
  );
}
