import { compileRegex, defineRule } from '@erlint/sdk';
import { optionsOf, regex } from '../shared/schemas.js';
import { ALLOWED, REBAR_CONFIG, sourceDependencies } from './dependencies.js';

export default defineRule({
  docs: {
    summary: 'A dependency in `rebar.config` has a URL of the wrong kind.',
    reason: 'Over SSH, only those who have a key can fetch it.',
    bad: `%%% --- rebar.config
{deps, [{gun, {git, "git@github.com:ninenines/gun", {tag, "2.1.0"}}}]}.`,
    good: `%%% --- rebar.config
{deps, [{gun, {git, "https://github.com/ninenines/gun", {tag, "2.1.0"}}}]}.`,
  },
  reads: 'terms',
  files: REBAR_CONFIG,
  options: optionsOf({
    pattern: { ...regex('What a URL must match.'), default: '^(https://|git://|\\d+(\\.\\d+)*)' },
    allow: ALLOWED,
  }),
  messages: {
    url: ({ name, pattern }: { name: string; pattern: string }) =>
      `the URL of the dependency ${name} does not match ${pattern}`,
  },
  create: ({ terms, options: { pattern, allow }, report }) => ({
    module() {
      for (const { name, url } of sourceDependencies(terms, allow)) {
        if (!compileRegex(pattern).test(url.value)) report(url, 'url', { name, pattern });
      }
    },
  }),
});
