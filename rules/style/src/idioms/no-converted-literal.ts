import { defineRule, show, type Expression } from '@erlint/sdk';

type Kind = 'atom' | 'list' | 'binary';

const SPELLINGS: Readonly<Record<Kind, (text: string) => string>> = {
  atom: show,
  list: (text) => `"${text}"`,
  binary: (text) => `<<"${text}">>`,
};

const CONVERSIONS = new Map<string, readonly [from: Kind, to: Kind]>([
  ['atom_to_binary', ['atom', 'binary']],
  ['atom_to_list', ['atom', 'list']],
  ['binary_to_atom', ['binary', 'atom']],
  ['binary_to_list', ['binary', 'list']],
  ['list_to_atom', ['list', 'atom']],
  ['list_to_binary', ['list', 'binary']],
]);

/** Printable ASCII that needs no escape, and fits an atom: it reads the same in every encoding and literal. */
const PLAIN = /^[ !#-[\]-~]{0,255}$/;

export default defineRule({
  docs: {
    summary: 'A literal is converted at once to another kind of literal.',
    reason: 'The result can be written as it is. A conversion of a macro, such as `?MODULE`, is left alone.',
    fix: 'writes the result.',
    bad: 'greeting() -> list_to_binary("hello").',
    good: 'greeting() -> <<"hello">>.',
  },
  messages: {
    converted: ({ literal }: { literal: string }) => `this is always ${literal}`,
  },
  create: (context) => ({
    call(node) {
      const [argument, ...others] = node.args;
      if (!argument || argument.type === 'var' || node.macro || !others.every(isEncoding)) return;
      const target = context.resolveCall(node);
      const [from, to] = (target?.module === 'erlang' && CONVERSIONS.get(target.name)) || [];
      const text = from && textIn(argument, from);
      if (!to || text === undefined || !PLAIN.test(text) || /[?%]/.test(context.textOf(node))) return;
      // A module's name is made so on purpose, to keep the call from tools.
      if (context.ancestors.at(-1)?.type === 'remote') return;
      const literal = SPELLINGS[to](text);
      const fix = { title: `Write ${literal}`, safe: true, edits: [{ target: node, text: literal }] };
      context.report(
        node,
        'converted',
        { literal },
        { fix: context.model.isValueUsed(node) ? fix : undefined },
      );
    },
  }),
});

function isEncoding(node: Expression): boolean {
  return node.type === 'atom' && ['utf8', 'unicode', 'latin1'].includes(node.value);
}

function textIn(node: Expression, kind: Kind): string | undefined {
  if (kind === 'atom') return node.type === 'atom' ? node.value : undefined;
  if (kind === 'list') return node.type === 'string' ? node.value : undefined;
  const [segment, ...more] = node.type === 'binary' ? node.segments : [];
  const isBytes = segment && !segment.size && segment.specifiers.every(({ name }) => name === 'utf8');
  return isBytes && more.length === 0 ? textIn(segment.value, 'list') : undefined;
}
