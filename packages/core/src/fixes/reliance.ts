import type { ParsedModule, WrittenText } from '@erlint/syntax';
import type { Edit } from '../diagnostic.js';
import type { LintJob } from '../engine/job.js';
import { oldestReleaseOf } from '../engine/oldest-release.js';
import { firstIndex } from '../sorted.js';
import { isBuiltInTransform } from '../transforms/apply-transforms.js';
import { OtherBuilds } from './other-builds.js';
import { nameOf, Outline, type Mention, type Piece } from './outline.js';
import { changesOnlyLayout, namesIn, rewritesOf, type Rewrite } from './rewrites.js';
import { isTooNew } from './too-new.js';

/**
 * How a fix stands to what its rule cannot see. `conflicts`: another build, or the project, has a use or a meaning
 * of its own for a name that it changes. `unknown`: that cannot be told.
 */
export type Verdict = 'independent' | 'unknown' | 'conflicts';

const VARIABLE = /^[\p{Lu}_]/u;

export interface RelianceSetting extends Pick<LintJob, 'release' | 'environment' | 'transforms'> {
  readonly module: Pick<ParsedModule, 'source' | 'findHeader'> & {
    readonly written: Pick<WrittenText, 'tokens' | 'skipped'>;
  };
  /** False for a module that is checked in part, and for a header, whose includers are out of sight. */
  readonly isWhole: boolean;
}

/** Judges the fixes of one file by the names and macros that they touch. Nothing is read until one does. */
export class Reliance {
  private outline: Outline | undefined;
  private builds: OtherBuilds | undefined;
  private skipped: WrittenText['skipped'] | undefined;

  constructor(private readonly setting: RelianceSetting) {}

  /** The edits are in order. */
  of(edits: readonly Edit[]): Verdict {
    const { module, release, isWhole } = this.setting;
    const { text } = module.source;
    if (changesOnlyLayout(text, edits)) return 'independent';
    const { tokens } = module.written;
    const outline = (this.outline ??= new Outline(tokens));
    const rewrites = rewritesOf(edits, { text, tokens, outline });
    if (rewrites === undefined) return 'unknown';

    const renamings = rewrites.filter(({ changes }) => changes.size > 0);
    if (renamings.length > 0) {
      const builds = this.buildsOf(outline);
      const changes = renamings.flatMap((rewrite) => [...rewrite.changes]);
      if (changes.some(([name]) => this.meansOwnModule(name, outline))) return 'conflicts';
      if (builds.differ && conflictsWith(builds, renamings, edits, outline)) return 'conflicts';
      const dropsInclude = changes.some(([name, change]) => change <= 0 && /^include(_lib)?$/.test(name));
      if (!isWhole || !builds.areKnown || (builds.differ && dropsInclude)) return 'unknown';
    }
    const isDoubtful = (rewrite: Rewrite): boolean =>
      isTooNew(rewrite, release, oldestReleaseOf(this.setting)) ||
      this.cannotBeTried(rewrite) ||
      this.turnsOnMacro(rewrite, outline);
    return rewrites.some(isDoubtful) ? 'unknown' : 'independent';
  }

  private buildsOf(outline: Outline): OtherBuilds {
    return (this.builds ??= new OtherBuilds(outline, this.setting.module, (name) =>
      this.isKnownTransform(name),
    ));
  }

  /** Linting the fixed text does not show whether the names in a skipped branch are defined or bound. */
  private cannotBeTried({ changes, edits }: Rewrite): boolean {
    if (![...changes].some(([name, change]) => change > 0 || VARIABLE.test(name))) return false;
    const { source, written } = this.setting.module;
    const skipped = (this.skipped ??= written.skipped
      .filter((branch) => branch.source.text === source.text)
      .sort((left, right) => left.start - right.start));
    return edits.some(
      ({ start, end }) =>
        (skipped[firstIndex(skipped, (branch) => branch.end > start)]?.start ?? Infinity) <= end,
    );
  }

  /** Whether what the edits mean turns on what a macro beside them stands for, or on where their own macro is used. */
  private turnsOnMacro(rewrite: Rewrite, outline: Outline): boolean {
    const { piece, edits, after, extent } = rewrite;
    if (extent === 'spelling' || extent === 'moreParentheses') return false;
    const { tokens } = this.setting.module.written;
    if (piece?.attribute === 'define' && turnsOnUses(rewrite, piece)) return true;
    const written = after.flatMap((token, index) => (after[index - 1]?.text === '?' ? nameOf(token) : []));
    const beside = edits.flatMap(({ start, end }) =>
      // Between forms, an edit has no operands.
      piece === undefined
        ? []
        : outline.macrosBetween(
            tokens[firstIndex(tokens, (token) => token.end > start) - 1]?.start ?? start,
            tokens[firstIndex(tokens, (token) => token.start >= end)]?.end ?? end,
          ),
    );
    const brought = written.filter((name) => edits.some(({ text }) => text.includes(name)));
    return [brought, ...beside].some((names) =>
      [...names].some((name) => this.buildsOf(outline).varyMacro(name, piece?.branch ?? '')),
    );
  }

  /** What a declared transform defines or interprets is not followed into other builds. */
  private isKnownTransform(name: string): boolean {
    const declaration = this.setting.transforms?.get(name);
    if (declaration === undefined) return isBuiltInTransform(name);
    const { defines = [], interprets = [], silences = [] } = declaration;
    return defines.length + interprets.length + silences.length === 0;
  }

  /** Whether `module:name`, or a name that is imported, is taken for OTP's while the project has its own. */
  private meansOwnModule(name: string, { declarations }: Outline): boolean {
    const { release, environment } = this.setting;
    const imported = declarations.get(name)?.find(({ piece }) => piece.attribute === 'import');
    const module = name.includes(':') ? name.split(':')[0] : imported?.piece.subject;
    return (
      module !== undefined &&
      release.module(module) !== undefined &&
      environment?.hasOwnModule?.(module) === true
    );
  }
}

/** A macro's body may land in a guard, a pattern or an operand, and so may each of its arguments. */
function turnsOnUses({ before, edits, extent }: Rewrite, { tokens, parameters }: Piece): boolean {
  if (extent === 'structure' || before.some(({ text }) => parameters.includes(text))) return true;
  // The form ends in `).`, and the body comes before that.
  const bodyEnd = tokens.at(-3)?.end ?? 0;
  return edits.some(({ end }) => end >= bodyEnd);
}

/** A changed use conflicts with a declaration in another build, and a changed declaration with any mention. */
function conflictsWith(
  builds: OtherBuilds,
  rewrites: readonly Rewrite[],
  edits: readonly Edit[],
  outline: Outline,
): boolean {
  const remaining = new Set(rewrites.flatMap(({ after }) => namesIn(after)));
  const isEdited = (at: number): boolean =>
    (edits[firstIndex(edits, ({ end }) => end >= at)]?.start ?? Infinity) <= at;

  return rewrites.some(({ piece, edits: [first], after, changes }) => {
    const at = first?.start ?? 0;
    const { branch = '' } =
      piece ?? outline.pieces[firstIndex(outline.pieces, ({ end }) => end > at) - 1] ?? {};
    const declares = piece === undefined || at <= piece.declaresUntil;
    const brought = declares ? builds.declaredByHeadersOf(new Outline(after)) : [];
    if (brought.some((name) => builds.declare(name, branch, () => true))) return true;

    return [...changes.keys()].some((name) => {
      // A fix that takes a name out of every branch has seen to those itself.
      const stays = (mention: Mention): boolean => remaining.has(name) || !isEdited(mention.at);
      const isVariable = VARIABLE.test(name);
      if (declares || (isVariable && piece.attribute === 'define'))
        return builds.mention(name, branch, stays);
      return builds.declare(name, branch, stays) || (isVariable && builds.shareVariable(name, piece, stays));
    });
  });
}
