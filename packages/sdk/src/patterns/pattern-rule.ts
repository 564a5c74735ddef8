import { defineRule } from '@erlint/core';
import type { Rule, RuleContext, RuleDocs, WrittenContext, WrittenVisitors } from '@erlint/core';
import { addInclude } from '../fixes/insertion.js';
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
  /** A header that the fix needs, which it adds where it is lacking. */
  readonly include?: string;
  /** With `written` it also matches in macros' bodies, in their arguments and in headers, as those stand. */
  readonly reads?: 'expanded' | 'written';
}

const MESSAGES = { matched: ({ text }: { text: string }) => text };

type Context = RuleContext<unknown, typeof MESSAGES> | WrittenContext<unknown, typeof MESSAGES>;

/** A rule that reports each match of a pattern. A mistake in the entry throws a `PatternError` at once. */
export function patternRule(entry: PatternEntry, docs?: RuleDocs): Rule {
  const { message, help, fix, include, unsafe = false, reads = 'expanded' } = entry;
  const texts = [entry.match].flat();
  const pattern = new CompiledPattern(texts, entry);
  pattern.checkSentence(message, 'message');
  if (help !== undefined) pattern.checkSentence(help, 'help');
  if (fix !== undefined) pattern.template(fix, 'fix');

  const outcome = fix === undefined ? '' : `, and rewrites it as \`${fix}\``;
  const common = {
    docs: docs ?? {
      summary: message,
      reason: `Matches ${texts.map((text) => `\`${text}\``).join(' or ')}${outcome}.`,
    },
    level: 'warn',
    messages: MESSAGES,
  } as const;

  const visitors = (context: Context, safe = !unsafe): WrittenVisitors<never> =>
    pattern.visitors(context, (match) => {
      const proposed = fix === undefined ? undefined : match.replaceWith(fix, { safe });
      const more = proposed && include !== undefined ? addInclude(include, context) : [];
      context.report(
        match,
        'matched',
        { text: match.fill(message) },
        {
          help: help === undefined ? undefined : match.fill(help),
          fix: proposed && { ...proposed, edits: [...proposed.edits, ...more] },
        },
      );
    });

  if (reads === 'written') return defineRule({ ...common, reads, create: (context) => visitors(context) });
  return defineRule({
    ...common,
    create: (context) => visitors(context),
    // No build is at hand to try a fix on there.
    inSkippedBranches: (context) => visitors(context, false),
  });
}
