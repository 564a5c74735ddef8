import { defineRule } from '@erlint/sdk';
import type { Case, Expression, ModuleContext, ProposedFix } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A `case` takes the result of `maps:find/2` apart, where it could match the map.',
    reason: 'A map pattern names the key beside its value, and builds no `{ok, Value}`.',
    fix: 'unsafe, as what is no map raises another error. Matches the map, where the clause for `error` is last.',
    bad: 'port(Options) -> case maps:find(port, Options) of {ok, Port} -> Port; error -> 80 end.',
    good: 'port(Options) -> case Options of #{port := Port} -> Port; #{} -> 80 end.',
  },
  messages: {
    found: () => ({ text: 'this can match the map itself', help: 'write #{Key := Value} for {ok, Value}' }),
  },
  create: (context) => ({
    case(node) {
      const { subject, clauses } = node;
      if (subject.type !== 'call' || node.macro || subject.macro) return;
      const target = context.resolveCall(subject);
      const [key, map] = subject.args;
      if (target?.module !== 'maps' || target.name !== 'find' || target.arity !== 2 || !key || !map) return;
      if (key.type !== 'var' && context.evaluate(key) === undefined) return;
      const patterns = clauses.flatMap((clause) => clause.patterns);
      if (!patterns.every((pattern) => foundIn(pattern) !== undefined || isMiss(pattern))) return;
      context.report(subject, 'found', undefined, { fix: matchingMap(node, key, map, context) });
    },
  }),
});

/** `Value` of `{ok, Value}`. */
function foundIn(pattern: Expression): Expression | undefined {
  const [tag, value, ...more] = pattern.type === 'tuple' ? pattern.elements : [];
  return tag?.type === 'atom' && tag.value === 'ok' && more.length === 0 ? value : undefined;
}

function isMiss(pattern: Expression): boolean {
  return pattern.type === 'atom' ? pattern.value === 'error' : pattern.type === 'var' && pattern.name === '_';
}

function matchingMap(
  { subject, clauses }: Case,
  key: Expression,
  map: Expression,
  { textOf }: ModuleContext,
): ProposedFix | undefined {
  const patterns = clauses.flatMap((clause) => clause.patterns);
  // `#{}` matches every map, so no clause may follow it.
  if (patterns.slice(0, -1).some(isMiss) || key.macro) return undefined;
  if ([subject, ...patterns].some((node) => textOf(node).includes('%'))) return undefined;
  const edits = patterns.map((target) => {
    const value = foundIn(target);
    return { target, text: value ? `#{${textOf(key)} := ${textOf(value)}}` : '#{}' };
  });
  return { title: 'Match the map', safe: false, edits: [{ target: subject, text: textOf(map) }, ...edits] };
}
