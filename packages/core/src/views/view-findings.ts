import type { ParsedModule, Span, Token } from '@erlint/syntax';
import { Findings } from '../engine/findings.js';
import type { FileJob } from '../engine/job.js';
import type { Suppressions } from '../engine/suppressions.js';
import { FixSettler } from '../fixes/settle-fix.js';
import type { FileViews } from './file-views.js';

export interface ViewSetting extends Pick<
  FileJob,
  'kind' | 'release' | 'environment' | 'transforms' | 'withoutFixes'
> {
  readonly suppressions: Suppressions | undefined;
  /** What the compiler reads, when that is known in full. */
  readonly whole: ParsedModule | undefined;
}

/** For the rules that see a file as it is written. Their fixes may edit any of it, macros too. */
export function findingsAsWritten(
  views: FileViews,
  { kind, whole, suppressions, ...setting }: ViewSetting,
): Findings {
  const { source } = views;
  const written = new AsWritten(views, whole);
  const fixes = new FixSettler({
    ...setting,
    module: { source, written, findHeader: whole?.findHeader },
    isWhole: whole !== undefined,
    hasBuilds: kind === 'module' || kind === 'header',
  });
  return new Findings({
    source,
    release: setting.release,
    effects: undefined,
    suppressions,
    fixes,
    withoutFixes: setting.withoutFixes,
    isEditable: (target) => target.source.text === source.text,
    linesOnly: false,
  });
}

/** No macro is in a fix's way. This is a class, as the getters of a plain object would keep the file alive for long. */
class AsWritten {
  readonly macroUses = [];

  constructor(
    private readonly views: FileViews,
    private readonly whole: ParsedModule | undefined,
  ) {}

  get tokens(): readonly Token[] {
    return this.views.written.tokens;
  }

  get skipped(): readonly Span[] {
    return this.whole?.written.skipped ?? [];
  }
}
