import { defineRule, type Comment, type Form, type ProposedFix } from '@erlint/sdk';

const DOC_ATTRIBUTES_FROM = 27;

const DOC_TAG = /^%+\s*@doc\b\s*/;
/** EDoc's tags, macros, quotes, headings and HTML, which Markdown spells otherwise. */
const MARKUP = /[@`<=]|"""/;

export default defineRule({
  docs: {
    summary: 'Documentation is written as an EDoc comment.',
    reason:
      '`-doc` and `-moduledoc` put it in the compiled module, where the shell, editors and ExDoc find it. ' +
      'The rule is silent in a project that supports a release before OTP 27.',
    fix: 'unsafe, as Markdown may read the text otherwise. Converts plain text above an exported function.',
    bad: '%% @doc The number of visitors so far.\ncount() -> 0.',
    good: '-doc "The number of visitors so far.".\ncount() -> 0.',
  },
  messages: {
    edoc: () => ({ text: 'this documentation is an EDoc comment', help: 'write it as -doc or -moduledoc' }),
  },
  create: ({ model, source, written, oldestRelease, report }) => ({
    module() {
      if (oldestRelease < DOC_ATTRIBUTES_FROM || !source.text.includes('@doc')) return;
      const { comments } = written;
      const formsByStart = new Map(
        model.forms.filter((form) => form.source.path === source.path).map((form) => [form.start, form]),
      );
      // The compiler warns of documentation for a function that is not exported.
      const isExported = (form: Form | undefined): boolean =>
        (form?.type === 'function' || form?.type === 'spec') && !!model.exports.get(form.name, form.arity);

      for (const [index, comment] of comments.entries()) {
        if (!DOC_TAG.test(comment.text)) continue;
        const block = blockFrom(comments, index);
        const end = block.at(-1)?.end ?? comment.end;
        const next = formsByStart.get(source.text.indexOf('\n', end) + 1);
        report(comment, 'edoc', undefined, {
          fix: isExported(next) ? converting(comment, block, end) : undefined,
        });
      }
    },
  }),
});

/** A comment, and those that fill the lines below it. */
function blockFrom(comments: readonly Comment[], index: number): Comment[] {
  const block = comments.slice(index, index + 1);
  for (
    let last = block[0], next = comments[index + 1];
    last && next;
    last = next, next = comments[index + block.length]
  ) {
    if (!/^\r?\n$/.test(last.source.text.slice(last.end, next.start))) break;
    block.push(next);
  }
  return block;
}

function converting(
  { source, start }: Comment,
  block: readonly Comment[],
  end: number,
): ProposedFix | undefined {
  const lines = block.map(({ text }) =>
    text
      .replace(DOC_TAG, '')
      .replace(/^%+\s*(?:@end\b.*|-{3,})?/, '')
      .trimEnd(),
  );
  const text = lines.join('\n').trim();
  if (text === '' || MARKUP.test(text) || source.text[start - 1] !== '\n') return undefined;
  const attribute = /[\n"\\]/.test(text) ? `-doc """\n${text}\n""".` : `-doc "${text}".`;
  return { title: 'Write -doc', safe: false, edits: [{ target: { source, start, end }, text: attribute }] };
}
