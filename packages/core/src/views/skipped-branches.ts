import type { ParsedModule, Source, Span } from '@erlint/syntax';
import type { ActiveRule } from '../engine/active-rule.js';
import type { FileCheck } from '../engine/context.js';
import { firstIndex } from '../sorted.js';
import { Written } from './contexts.js';
import { FileViews } from './file-views.js';
import { WrittenTraversal } from './written-traversal.js';

/** Shows the code that this build skips, in the module and in its own headers, to the rules that ask for it. */
export function runInSkippedBranches(
  rules: readonly ActiveRule[],
  module: ParsedModule,
  own: FileViews,
  check: FileCheck,
): void {
  const askers = rules.filter(({ rule }) => rule.inSkippedBranches !== undefined);
  if (askers.length === 0) return;
  for (const [source, spans] of skippedBySource(module)) {
    const views = source.text === own.source.text ? own : new FileViews(source, check.release);
    const traversal = new WrittenTraversal();
    const listeners = askers.map((active) => ({
      active,
      visitors: active.run(active.rule.inSkippedBranches, new Written(check, active, views, traversal)) ?? {},
    }));
    const isSkipped = ({ start }: Span): boolean =>
      (spans[firstIndex(spans, ({ end }) => end > start)]?.start ?? Infinity) <= start;
    for (const { active, visitors } of listeners) traversal.listen(active, visitors);
    traversal.run(views.written.forms.filter(isSkipped), []);
  }
}

function skippedBySource({ written }: ParsedModule): Map<Source, Span[]> {
  const foreign = new Set<string | undefined>();
  for (const { kind, source, header } of written.includes) {
    if (kind === 'include_lib' || foreign.has(source.path)) foreign.add(header?.path);
  }
  // A guarded header that is included again is skipped, though it has been read.
  const wasRead = ({ source, start, end }: Span): boolean =>
    written.macroDefinitions.some(
      (macro) => macro.source.path === source.path && start <= macro.start && macro.start < end,
    );
  const bySource = new Map<Source, Span[]>();
  for (const span of written.skipped.filter((each) => !foreign.has(each.source.path) && !wasRead(each))) {
    if (bySource.get(span.source)?.push(span) === undefined) bySource.set(span.source, [span]);
  }
  for (const spans of bySource.values()) spans.sort((left, right) => left.start - right.start);
  return bySource;
}
