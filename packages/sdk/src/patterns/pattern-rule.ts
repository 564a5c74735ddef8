import { defineRule, type Rule, type RuleDocs } from '@erlint/core';
import type { PatternConditions } from './conditions.js';
import { CompiledPattern } from './pattern.js';

/** An entry of the configuration's `patterns`. */
export interface PatternEntry extends PatternConditions {
  readonly match: string | readonly string[];
  /** Holes in it are filled, as they are in `help`. */
  readonly message: string;
  readonly help?: string;
  /** What to put in the match's place. */
  readonly fix?: string;
  /** Whether the fix needs a look. */
  readonly unsafe?: boolean;
}

/** A rule that reports each match of a pattern. A mistake in the entry throws a `PatternError` at once. */
export function patternRule(entry: PatternEntry, docs?: RuleDocs): Rule {
  const { message, help, fix, unsafe = false } = entry;
  const texts = [entry.match].flat();
  const pattern = new CompiledPattern(texts, entry);
  pattern.checkSentence(message, 'message');
  if (help !== undefined) pattern.checkSentence(help, 'help');
  if (fix !== undefined) pattern.template(fix, 'fix');

  const outcome = fix === undefined ? '' : `, and rewrites it as \`${fix}\``;
  return defineRule({
    docs: docs ?? {
      summary: message,
      reason: `Matches ${texts.map((text) => `\`${text}\``).join(' or ')}${outcome}.`,
    },
    level: 'warn',
    messages: { matched: ({ text }: { text: string }) => text },
    create: (context) =>
      pattern.visitors(context, (match) => {
        context.report(
          match,
          'matched',
          { text: match.fill(message) },
          {
            help: help === undefined ? undefined : match.fill(help),
            fix: fix === undefined ? undefined : match.replaceWith(fix, { safe: !unsafe }),
          },
        );
      }),
  });
}
