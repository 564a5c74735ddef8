import { compileRegex, defineRule } from '@erlint/sdk';
import { optionsOf, strings } from '../shared/schemas.js';

const BUILD_OUTPUT = [
  '^.rebar3/$',
  '^_build/$',
  '^_checkouts/$',
  '^doc/$',
  '^/erl_crash.dump$',
  '^/rebar3.crashdump$',
  '^test/logs/$',
];

export default defineRule({
  docs: {
    summary: '`.gitignore` lacks a line that it should have.',
    reason:
      'What a build or a crash leaves behind is easily committed by mistake. Where folders have a `.gitignore` of their own, switch the rule on in an override for `/.gitignore`.',
    bad: `%%% options: { "patterns": ["^_build/$"] }
%%% --- .gitignore
doc/`,
    good: `%%% options: { "patterns": ["^_build/$"] }
%%% --- .gitignore
_build/`,
  },
  reads: 'text',
  files: ['.gitignore'],
  options: optionsOf({
    patterns: strings('Regular expressions, each of which some line must match.', BUILD_OUTPUT),
  }),
  messages: { missing: ({ pattern }: { pattern: string }) => `no line matches ${pattern}` },
  create: ({ options, lines, source, report }) => ({
    module() {
      for (const pattern of options.patterns) {
        if (!lines.some(({ text }) => compileRegex(pattern).test(text)))
          report(source, 'missing', { pattern });
      }
    },
  }),
});
