import { defineRule, type ProposedFix, type WrittenNode, type WrittenNodeOf } from '@erlint/sdk';
import { withParentheses, type AnyContext, type Edit } from '../shared/edits.js';
import { choice, optionsOf } from '../shared/schemas.js';

type Clause = WrittenNodeOf<'clause' | 'catchClause'>;

const WORDS = ['andalso', 'orelse', 'and', 'or'];
const OWNERS = ['function', 'fun', 'case', 'if', 'receive', 'try', 'else'] as const;

export default defineRule({
  docs: {
    summary: 'Guards mix `,` and `;` with `andalso` and `orelse`.',
    reason:
      'They differ when a test raises an exception: `;` goes on to the next test, and `orelse` does not. Code that keeps to one kind hides no such difference.',
    fix: 'unsafe. Writes the other kind, where `style` names one and no parentheses are needed.',
    bad: `kind(N) when is_integer(N), N > 0 -> positive;
kind(N) when is_integer(N) andalso N < 0 -> negative.`,
    good: `kind(N) when is_integer(N), N > 0 -> positive;
kind(N) when is_integer(N), N < 0 -> negative.`,
  },
  reads: 'written',
  options: optionsOf({
    style: choice(
      'One kind in each function or expression with all that is nested in it, one kind in each clause, or always the kind named.',
      ['per-expression', 'per-clause', 'punctuation', 'words'],
    ),
  }),
  messages: {
    mixed: ({ what }: { what: string }) => `the guards of this ${what} use both punctuation and words`,
    words: () => ({ text: 'this guard joins its tests with words', help: "use ',' and ';'" }),
    punctuation: () => ({
      text: 'this guard joins its tests with punctuation',
      help: 'use andalso and orelse',
    }),
  },
  create(context) {
    const {
      options: { style },
      ancestors,
      report,
    } = context;
    const [guarded, withWords, withPunctuation] = [
      new Set<WrittenNode | undefined>(),
      new Set<WrittenNode>(),
      new Set<WrittenNode>(),
    ];

    function checkClause(clause: Clause): void {
      if (clause.guards.length === 0) return;
      const tests = clause.guards.flat();
      const [hasWords, hasPunctuation] = [tests.some(isJoinedByWord), tests.length > 1];
      if (style === 'per-expression') {
        guarded.add(ancestors.at(-1));
        for (const outer of hasWords ? ancestors : []) withWords.add(outer);
        for (const outer of hasPunctuation ? ancestors : []) withPunctuation.add(outer);
      } else if (style === 'per-clause' && hasWords && hasPunctuation)
        report(clause, 'mixed', { what: 'clause' });
      else if (style === 'punctuation' && hasWords)
        report(clause, 'words', undefined, { fix: inPunctuation(tests, context) });
      else if (style === 'words' && hasPunctuation)
        report(clause, 'punctuation', undefined, { fix: hasWords ? undefined : inWords(clause, context) });
    }
    function checkOwner(node: WrittenNode): void {
      if (guarded.has(node) && withWords.has(node) && withPunctuation.has(node))
        report(node, 'mixed', { what: node.type });
    }
    return {
      clause: checkClause,
      catchClause: checkClause,
      ...Object.fromEntries(OWNERS.map((type) => [`${type}:exit`, checkOwner])),
    };
  },
});

function isJoinedByWord(test: WrittenNode): boolean {
  if (test.type === 'unaryOp') return test.operator === 'not' && isJoinedByWord(test.operand);
  return test.type === 'binaryOp' && WORDS.includes(test.operator);
}

/** What stands between two tests, but for the white space that ends it. Nothing if a comment does. */
function joint(left: WrittenNode, right: WrittenNode, text: string, context: AnyContext): Edit[] {
  const start = withParentheses(left, context).end;
  const between = context.source.text.slice(start, withParentheses(right, context).start);
  const end = start + between.trimEnd().length;
  return between.includes('%')
    ? []
    : [{ target: { source: context.source, start, end }, text: /\s$/.test(between) ? text : `${text} ` }];
}

function inPunctuation(tests: readonly WrittenNode[], context: AnyContext): ProposedFix {
  const split = (test: WrittenNode, mayBeAlternatives: boolean): Edit[] => {
    if (test.type !== 'binaryOp' || context.written.parenthesesAround(test)) return [];
    const isAlternatives = mayBeAlternatives && test.operator === 'orelse';
    if (!isAlternatives && test.operator !== 'andalso') return [];
    const edits = joint(test.left, test.right, isAlternatives ? ';' : ',', context);
    return edits.length === 0
      ? []
      : [...split(test.left, isAlternatives), ...edits, ...split(test.right, isAlternatives)];
  };
  return {
    title: 'Use punctuation',
    safe: false,
    edits: tests.flatMap((test) => split(test, tests.length === 1)),
  };
}

function inWords({ guards }: Clause, context: AnyContext): ProposedFix {
  const tests = guards.flatMap((all) =>
    all.map((test, index) => ({ test, word: index === 0 ? ' orelse' : ' andalso' })),
  );
  const joints = tests
    .slice(1)
    .map(({ test, word }, index) => joint(tests[index]?.test ?? test, test, word, context));
  return {
    title: 'Use words',
    safe: false,
    edits: joints.every(({ length }) => length > 0) ? joints.flat() : [],
  };
}
