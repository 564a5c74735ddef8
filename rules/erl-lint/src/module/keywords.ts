import { defineRule, type AtomLiteral, type Node, type ProposedFix, type Role } from '@erlint/sdk';
import { nameIn } from '../support/fixes.js';

export default defineRule({
  docs: {
    summary: 'An atom without quotes that a language feature makes a keyword.',
    reason: 'The code stops compiling when the feature is switched on.',
    fix: 'puts the atom in quotes.',
    bad: `%%% otp: 25\nanswer() -> maybe.`,
    good: `%%% otp: 25\nanswer() -> 'maybe'.`,
  },
  messages: {
    keyword: ({ feature, word }: { feature: string; word: string }) => ({
      text: `${word} is a keyword under the feature ${feature}`,
      help: `write '${word}'`,
    }),
  },
  compiler: { option: 'keywords', descriptors: { keyword: '{future_feature,Feature,Word}' } },
  create: (context) => {
    const { model, release, ancestors, report } = context;
    const features = new Map(
      release.features.flatMap(({ name, keywords }) => keywords.map((word) => [word, name])),
    );

    function check(node: Node, word: string): void {
      const feature = features.get(word);
      if (feature === undefined || isQuoted(node, word)) return;
      // Where the feature is on, an atom that a macro supplied can only have been quoted.
      if (node.macro === undefined || !model.features.has(feature))
        report(node, 'keyword', { feature, word }, { fix: quoting(node, word) });
    }

    return {
      function(node) {
        check(node, node.name);
      },
      atom(node) {
        if (features.has(node.value) && isValue(node, context.role, ancestors)) check(node, node.value);
      },
    };
  },
});

/** A function has its name at the head of each clause. */
function quoting(node: Node, word: string): ProposedFix {
  const names = (node.type === 'function' ? node.clauses : [node]).flatMap(
    (each) => nameIn(each, word) ?? [],
  );
  return {
    title: `Change to '${word}'`,
    safe: true,
    edits: names.map((target) => ({ target, text: `'${word}'` })),
  };
}

/** The compiler misses the quotes around an atom that is spelt with escapes. */
function isQuoted({ source, at, macro }: Node, word: string): boolean {
  const body = macro?.definition?.body;
  return body === undefined
    ? source.text.startsWith(`'${word}'`, at)
    : body.source.text.slice(body.start, body.end).includes(`'${word}'`);
}

/** The compiler looks at atoms that are values or name a called function, not at fields, types or modules. */
function isValue(node: AtomLiteral, role: Role, ancestors: readonly Node[]): boolean {
  const parent = ancestors.at(-1);
  if (parent === undefined || role === 'type' || role === 'declaration') return false;
  if ('field' in parent) return parent.field !== node;
  if (parent.type === 'remote')
    return role === 'body' && (parent.name === node || parent.name.type !== 'atom');
  if (parent.type === 'remoteFun')
    return [parent.module, parent.name, parent.arity].some(({ type }) => type === 'var');
  return parent.type !== 'call' || parent.callee !== node || role === 'body';
}
