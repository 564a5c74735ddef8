import { defineRule } from '@erlint/sdk';
import { optionsOf } from '../shared/schemas.js';
import { ALLOWED, elementsTagged, REBAR_CONFIG, sourceDependencies } from './dependencies.js';

export default defineRule({
  docs: {
    summary: 'A dependency in `rebar.config` follows a branch.',
    reason: 'What the branch holds changes, so the next upgrade brings whatever was pushed last.',
    bad: `%%% --- rebar.config
{deps, [{gun, {git, "https://github.com/ninenines/gun", {branch, "master"}}}]}.`,
    good: `%%% --- rebar.config
{deps, [{gun, {git, "https://github.com/ninenines/gun", {tag, "2.1.0"}}}]}.`,
  },
  reads: 'terms',
  files: REBAR_CONFIG,
  options: optionsOf({ allow: ALLOWED }),
  messages: {
    branch: ({ name }: { name: string }) => ({
      text: `the dependency ${name} follows a branch`,
      help: 'name a tag or a commit',
    }),
  },
  create: ({ terms, options, report }) => ({
    module() {
      for (const { name, revision } of sourceDependencies(terms, options.allow)) {
        if (revision && elementsTagged('branch', revision)) report(revision, 'branch', { name });
      }
    },
  }),
});
