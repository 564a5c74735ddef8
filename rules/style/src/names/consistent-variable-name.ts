import { defineRule, type WrittenNodeOf } from '@erlint/sdk';

type Variable = WrittenNodeOf<'var' | 'typeVar'>;

export default defineRule({
  docs: {
    summary: 'One name is spelt in several ways in a file, as `UserId`, `UserID` and `User_id` are.',
    reason: 'A search finds only one spelling, and a slip makes a new variable where a comparison was meant.',
    bad: `load(UserId) -> UserId.
save(UserID) -> UserID.`,
    good: `load(UserId) -> UserId.
save(UserId) -> UserId.`,
  },
  reads: 'written',
  messages: {
    spellings: ({ name, others }: { name: string; others: readonly string[] }) =>
      `${name} is also spelt ${others.join(' and ')} in this file`,
  },
  create(context) {
    /** By spelling, the first use. */
    const firsts = new Map<string, Variable>();
    /** Of each open clause or signature, the variables of its head. As in Elvis, they count after the rest. */
    const heads: { readonly end: number; readonly variables: Variable[] }[] = [];

    function note(variable: Variable): void {
      const spelling = variable.name.replace(/^_/, '');
      if (!firsts.has(spelling)) firsts.set(spelling, variable);
    }
    function meet(variable: Variable): void {
      // The parameters of a macro follow conventions of their own.
      if (context.ancestors[0]?.type === 'define') return;
      const head = heads.at(-1);
      if (head && variable.start < head.end) head.variables.push(variable);
      else note(variable);
    }
    return {
      var: meet,
      typeVar: meet,
      clause: ({ body }) => heads.push({ end: body[0]?.start ?? 0, variables: [] }),
      'clause:exit': () => heads.pop()?.variables.forEach(note),
      signature: ({ constraints }) => heads.push({ end: constraints[0]?.start ?? 0, variables: [] }),
      'signature:exit': () => heads.pop()?.variables.forEach(note),
      'module:exit'() {
        const byWords = new Map<string, [spelling: string, first: Variable][]>();
        for (const entry of firsts) {
          const words = wordsOf(entry[0]);
          byWords.set(words, [...(byWords.get(words) ?? []), entry]);
        }
        for (const [first, ...rest] of byWords.values()) {
          if (!first || rest.length === 0) continue;
          const related = rest.map(([spelling, target]) => ({ target, message: `spelt ${spelling}` }));
          context.report(
            first[1],
            'spellings',
            { name: first[0], others: rest.map(([spelling]) => spelling) },
            { related },
          );
        }
      },
    };
  },
});

function wordsOf(name: string): string {
  return name
    .replace(/([a-z])(?=[A-Z])/g, '$1_')
    .toLowerCase()
    .split('_')
    .filter(Boolean)
    .join(' ');
}
