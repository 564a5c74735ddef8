import { compileRegex, defineRule, removeText } from '@erlint/sdk';
import { optionsOf, strings } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: '`.gitignore` has a line that it should not.',
    reason:
      'Without `rebar.lock` in the repository, each checkout may get other versions of the dependencies.',
    fix: 'unsafe. Removes the line.',
    bad: `%%% --- .gitignore
_build/
rebar.lock`,
    good: `%%% --- .gitignore
_build/`,
  },
  reads: 'text',
  files: ['.gitignore'],
  options: optionsOf({ patterns: strings('Regular expressions that no line may match.', ['^rebar.lock$']) }),
  messages: { forbidden: ({ pattern }: { pattern: string }) => `this line matches the forbidden ${pattern}` },
  create: ({ options, report }) => ({
    line(line) {
      for (const pattern of options.patterns.filter((each) => compileRegex(each).test(line.text))) {
        report(
          line,
          'forbidden',
          { pattern },
          { fix: { title: 'Remove the line', safe: false, edits: removeText(line) } },
        );
      }
    },
  }),
});
