import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'Code that erlint cannot see as the build does, and so checks only in part.',
    reason:
      'A header, a macro or a behaviour may be missing through no mistake: its dependency has not been fetched, the ' +
      'build generates it, or a script sets options that erlint cannot follow. Nothing that follows from it is ' +
      'reported, so the silence says little. Each cause is reported once in a run, with what mends it. ' +
      '`warnings_as_errors` leaves it a warning: set it to `error` to insist on a whole check. ' +
      'See [What erlint cannot know](not-checked.md).',
    bad: `-include_lib("gizmo/include/gizmo.hrl").\nsize() -> ?GIZMO_SIZE.\n%%% --- rebar.config\n{deps, [gizmo]}.`,
    good: `-include_lib("kernel/include/file.hrl").\nsize(Info) -> Info#file_info.size.`,
  },
  level: 'warn',
  messages: {
    inPart: ({ cause, remedy }: { cause: string; remedy: string }) => ({
      text: `checked only in part, because ${cause}`,
      help: remedy,
    }),
  },
  create: ({ model, source, report }) => ({
    module() {
      const said = new Set<string>();
      for (const { missing, cause, remedy, place } of model.gaps) {
        // `unknown-transform` speaks of those.
        if (missing?.kind === 'transform' || said.has(cause)) continue;
        said.add(cause);
        report(place ?? model.moduleAttribute ?? source, 'inPart', { cause, remedy });
      }
    },
  }),
});
