import type { Expression } from '@erlint/syntax';
import type { ActiveRule } from '../engine/active-rule.js';
import type { FileCheck } from '../engine/context.js';
import { runRules } from '../engine/run-rules.js';
import { Traversal } from '../engine/traversal.js';
import type { TextVisitors } from '../rule/views.js';
import { Terms, Text, Written } from './contexts.js';
import type { FileViews } from './file-views.js';
import { WrittenTraversal } from './written-traversal.js';

/** Runs the rules that read a file as written, as terms or as text. Each view has one walk. */
export function runViews(rules: readonly ActiveRule[], views: FileViews, check: FileCheck): void {
  const written = new WrittenTraversal();
  runRules(
    rules.filter(({ reads }) => reads === 'written'),
    (active) => new Written(check, active, views, written),
    (listeners) => written.run(views.written.forms, listeners),
  );
  const terms = new Traversal<Expression>();
  runRules(
    rules.filter(({ reads }) => reads === 'terms'),
    (active) => new Terms(check, active, views, terms),
    (listeners) => terms.run(views.terms.terms, listeners),
  );
  runRules(
    rules.filter(({ reads }) => reads === 'text'),
    (active) => new Text(check, active, views),
    (listeners) => listeners.forEach((active) => visitLines(active, views)),
  );
}

function visitLines(active: ActiveRule, views: FileViews): void {
  const { line: visit }: TextVisitors = active.visitors;
  if (visit) for (const line of views.lines) active.run(visit, line, line);
}
