import type { Release } from '@erlint/otp';
import { NO_POSITION, type Node, type Position, type Source, type Span } from '@erlint/syntax';
import type { Diagnostic, RelatedPlace } from '../diagnostic.js';
import type { FixSettler } from '../fixes/settle-fix.js';
import type { Writable } from '../model/writable.js';
import type { ReportDetails, Target } from '../rule/context.js';
import type { Place } from '../rule/project-context.js';
import type { Effects } from '../transforms/effects.js';
import type { ActiveRule } from './active-rule.js';
import { errorInfoOf, messageOf } from './descriptors.js';
import { reportedSpan } from './spans.js';
import type { Suppressions } from './suppressions.js';

export interface FindingsSetting {
  /** The file being checked. */
  readonly source: Source;
  readonly release: Release;
  readonly effects: Effects | undefined;
  readonly suppressions: Suppressions | undefined;
  readonly fixes: FixSettler;
  readonly withoutFixes: boolean | undefined;
  /** Whether a fix that is proposed later, by `conclude`, may replace this. */
  readonly isEditable: (target: Node | Span) => boolean;
  /** As under `{error_location, line}`. */
  readonly linesOnly: boolean;
}

/** Turns what rules report into diagnostics, less those that are suppressed, untrue or said already. */
export class Findings {
  private readonly diagnostics = new Map<string, Diagnostic>();

  constructor(private readonly setting: FindingsSetting) {}

  add(
    active: ActiveRule,
    target: Target,
    messageId: string,
    args: unknown,
    details: ReportDetails = {},
  ): void {
    const { release, effects, suppressions } = this.setting;
    const { name, rule, severity } = active;
    const errorInfo = details.errorInfo ?? errorInfoOf(rule, messageId, args, release);
    if (effects?.hides(target, errorInfo) === true) return;

    const span = details.at ?? ('source' in target ? target : undefined);
    const place =
      span === undefined || ('at' in span && span.at === NO_POSITION) ? undefined : reportedSpan(span);
    if (severity === 'warning' && place?.source.isGenerated?.(place.start) === true) return;
    const source = 'source' in target ? (place?.source ?? target.source) : target;
    if (suppressions?.suppresses(name, source, place?.start ?? source.text.length) === true) return;

    const message = messageOf(rule, messageId, args);
    const help = details.help ?? message.help;
    const related = details.related?.map(({ target, message }) => this.relatedPlace(target, message));
    const proposed = this.setting.withoutFixes ? undefined : details.fix;
    const fix = proposed && this.setting.fixes.settle(proposed);
    // Some transforms have the compiler drop columns. Findings that are not the compiler's keep theirs.
    const linesOnly =
      this.setting.linesOnly ||
      details.lineOnly === true ||
      (errorInfo !== undefined && effects?.linesOnly === true);
    const start = place && this.positionAt(place, place.start, linesOnly);
    const end = place && this.positionAt(place, place.end, linesOnly);
    const diagnostic: Writable<Diagnostic> = {
      rule: name,
      severity,
      message: message.text,
      file: source.path,
      line: start?.line ?? null,
      column: start?.column ?? null,
      endLine: end?.line ?? null,
      endColumn: end?.column ?? null,
    };
    if (errorInfo) diagnostic.errorInfo = errorInfo;
    if (help !== undefined) diagnostic.help = help;
    if (related !== undefined && related.length > 0) diagnostic.related = related;
    if (fix) diagnostic.fix = fix;
    // A macro that repeats its argument repeats the findings in it.
    const key = [
      name,
      source.path,
      diagnostic.line,
      diagnostic.column,
      errorInfo?.descriptor,
      message.text,
    ].join('\0');
    if (!this.diagnostics.has(key)) this.diagnostics.set(key, diagnostic);
  }

  /** The compiler's checks put positions into their descriptors, so they lose columns when the compiler does. */
  positionOf(target: Node | Span, asker?: ActiveRule): Position {
    const { linesOnly, effects } = this.setting;
    const losesColumn = asker?.reproducesCompiler === true && effects?.linesOnly === true;
    const span = reportedSpan(target);
    return this.positionAt(span, span.start, linesOnly || losesColumn);
  }

  placeOf({ name }: ActiveRule, target: Node | Span): Place {
    const { source, effects, suppressions, fixes, isEditable } = this.setting;
    const span = reportedSpan(target);
    const [start, end] = [this.positionAt(span, span.start), this.positionAt(span, span.end)];
    const isSuppressed =
      effects?.hides(target, undefined) || suppressions?.suppresses(name, span.source, span.start);
    return {
      file: span.source.path,
      line: start.line,
      column: start.column ?? null,
      endLine: end.line,
      endColumn: end.column ?? null,
      owner: source.path,
      suppressed: isSuppressed || undefined,
      editable: isEditable(target) ? [span.start, span.end] : undefined,
      varies: fixes.mayVary() || undefined,
    };
  }

  sorted(): Diagnostic[] {
    return [...this.diagnostics.values()].sort(inOrderFor(this.setting.source.path));
  }

  private positionAt({ source }: Span, offset: number, linesOnly = this.setting.linesOnly): Position {
    const position = source.position(offset);
    return linesOnly ? { line: position.line, column: undefined } : position;
  }

  private relatedPlace(target: Span, message: string): RelatedPlace {
    const { line, column } = this.positionOf(target);
    return { message, file: target.source.path, line, column: column ?? null };
  }
}

/** Sorts by position, those in the file that was checked first. */
export function inOrderFor(own: string): (left: Diagnostic, right: Diagnostic) => number {
  const fileOrder = ({ file }: Diagnostic): string => (file === own ? '' : file);
  return (left, right) => {
    if (left.file !== right.file) return fileOrder(left) < fileOrder(right) ? -1 : 1;
    return (left.line ?? 0) - (right.line ?? 0) || (left.column ?? 0) - (right.column ?? 0);
  };
}
