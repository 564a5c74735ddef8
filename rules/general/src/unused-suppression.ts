import {
  defineRule,
  isSlipFor,
  nearestName,
  removeText,
  type Comment,
  type ProposedFix,
  type Span,
} from '@erlint/sdk';

/** A guess compares the name with that of every rule. */
const MOST_GUESSES = 100;

export default defineRule({
  docs: {
    summary: 'An `erlint-disable` comment that suppresses nothing, or names no known rule.',
    reason: 'It has outlived its finding, and would hide the next one.',
    fix: 'unsafe, as another release or profile may need it. Removes the name or the comment, or mends a misspelt name.',
    bad: `%% erlint-disable-next-line\nstart() -> ok.`,
    good: `start() -> ok.`,
  },
  level: 'warn',
  messages: {
    unused: ({ name }: { name: string | undefined }) =>
      name === undefined
        ? 'this comment suppresses nothing'
        : `there is no ${name} finding for this comment to suppress`,
    unknownRule: ({ name, guess }: { name: string; guess: string | undefined }) => ({
      text: `there is no rule ${name}`,
      help: guess === undefined ? '"erlint rules" lists the rules' : `did you mean ${guess}?`,
    }),
    bareReason: ({ name }: { name: string }) => ({
      text: `there is no rule ${name}`,
      help: 'a reason goes after --',
    }),
  },
  create({ report }) {
    let guesses = 0;
    /** Where a reason began that lacks its `--`. The words after that are no names of rules. */
    const reasonStarts = new Map<number, number>();
    return {
      suppression({ comment, rule, outcome, knownRules }) {
        if (rule !== undefined && rule.start > (reasonStarts.get(comment.start) ?? Infinity)) return;
        if (outcome === 'unused')
          report(rule ?? comment, 'unused', { name: rule?.name }, { fix: dropping(rule, comment) });
        if (outcome !== 'unknownRule' || rule === undefined) return;

        const { name } = rule;
        const candidates = guesses++ < MOST_GUESSES ? knownRules : [];
        const [meant, another] = candidates.filter((known) => isSlipFor(name, known));
        if (meant === undefined && !/^\w+[-_/]\w/.test(name)) {
          reasonStarts.set(comment.start, rule.start);
          report(rule, 'bareReason', { name });
          return;
        }
        const fix = meant !== undefined && another === undefined ? renaming(rule, meant) : undefined;
        report(rule, 'unknownRule', { name, guess: nearestName(name, candidates) }, { fix });
      },
    };
  },
});

function renaming(rule: Span, name: string): ProposedFix {
  return { title: `Change to ${name}`, safe: false, edits: [{ target: rule, text: name }] };
}

/** A comment that is left with no name would suppress every rule, so it goes with its last. */
function dropping(rule: Span | undefined, comment: Comment): ProposedFix {
  const whole = { title: 'Remove the comment', safe: false, edits: removeText(comment) };
  if (!rule) return whole;
  const { source, start, end } = rule;
  const after = /^[\s,]+(?!--(?:\s|$))(?=[^\s,])/.exec(source.text.slice(end, comment.end))?.[0];
  const before = /^%+\s*\S+\s.*?[^\s,]([\s,]+)$/.exec(source.text.slice(comment.start, start))?.[1];
  if (after === undefined && before === undefined) return whole;
  // The whole comment is the target, so that two of its names never go in one pass.
  const [from, to] = after === undefined ? [start - (before?.length ?? 0), end] : [start, end + after.length];
  const text = source.text.slice(comment.start, from) + source.text.slice(to, comment.end);
  return { title: 'Remove the name', safe: false, edits: [{ target: comment, text }] };
}
