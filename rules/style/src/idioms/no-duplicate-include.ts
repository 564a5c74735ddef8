import { defineRule, removeText, type Include } from '@erlint/sdk';

/** After one of these, a second reading may be the only one, or give something else. */
const NEW_CONDITIONS = /^\s*-\s*(?:endif|else|elif|undef)\b/m;
const DEFINITION = /^\s*-\s*define\b/m;

const HEADER = `%%% --- limits.hrl
-ifndef(MAX_USERS).
-define(MAX_USERS, 100).
-endif.`;

export default defineRule({
  docs: {
    summary: 'A module includes one header twice.',
    reason:
      'The second time adds nothing. It counts whether the header is named by `-include` or `-include_lib`.',
    fix: 'removes the second. It is unsafe where a macro is defined between the two.',
    bad: `-include("limits.hrl").\n-include("limits.hrl").\n${HEADER}`,
    good: `-include("limits.hrl").\n${HEADER}`,
  },
  messages: {
    repeated: ({ name }: { name: string }) => `${name} is included already`,
  },
  create: ({ written, source, report }) => ({
    module() {
      const latest = new Map<string, Include>();
      for (const include of written.includes) {
        if (include.source.path !== source.path) continue;
        const header = include.header?.path ?? include.name;
        const earlier = latest.get(header);
        latest.set(header, include);
        if (!earlier) continue;
        const between = source.text.slice(earlier.end, include.start);
        if (NEW_CONDITIONS.test(between)) continue;
        const fix = { title: 'Remove it', safe: !DEFINITION.test(between), edits: removeText(include) };
        report(include, 'repeated', include, {
          fix,
          related: [{ target: earlier, message: 'included here' }],
        });
      }
    },
  }),
});
