import { LATEST_RELEASE, loadRelease, RELEASES, type Release } from '@erlint/otp';
import type { ParsedModule, Token } from '@erlint/syntax';
import type { Edit } from '../diagnostic.js';
import type { LintJob } from '../engine/job.js';
import { oldestReleaseOf } from '../engine/oldest-release.js';
import { firstIndex } from '../sorted.js';
import { isBuiltInTransform } from '../transforms/apply-transforms.js';
import { OtherBuilds } from './other-builds.js';
import { Outline, type Mention } from './outline.js';
import { keepsWords, namesIn, rewritesOf, type Rewrite } from './rewrites.js';

/**
 * How a fix stands to what its rule cannot see. `conflicts`: another build, or the project, has a use or a meaning
 * of its own for a name that it changes. `unknown`: that cannot be told.
 */
export type Verdict = 'independent' | 'unknown' | 'conflicts';

export interface RelianceSetting extends Pick<LintJob, 'release' | 'environment' | 'transforms'> {
  readonly module: Pick<ParsedModule, 'source' | 'findHeader'> & {
    readonly written: { readonly tokens: readonly Token[] };
  };
  /** False for a module that is checked in part, and for a header, whose includers are out of sight. */
  readonly isWhole: boolean;
}

/** Judges the fixes of one file by the names that they add and remove. Nothing is read until one does. */
export class Reliance {
  private outline: Outline | undefined;
  private builds: OtherBuilds | undefined;

  constructor(private readonly setting: RelianceSetting) {}

  /** The edits are in order. */
  of(edits: readonly Edit[]): Verdict {
    const { module, isWhole } = this.setting;
    const { text } = module.source;
    if (keepsWords(text, edits)) return 'independent';
    const { tokens } = module.written;
    const outline = (this.outline ??= new Outline(tokens));
    const rewrites = rewritesOf(edits, { text, tokens, outline });
    if (rewrites === undefined) return 'unknown';
    if (rewrites.length === 0) return 'independent';

    const builds = (this.builds ??= new OtherBuilds(outline, module, (name) => this.isKnownTransform(name)));
    const changes = rewrites.flatMap((rewrite) => [...rewrite.changes]);
    if (changes.some(([name]) => this.meansOwnModule(name, outline))) return 'conflicts';
    if (builds.differ && conflictsWith(builds, rewrites, edits, outline)) return 'conflicts';
    const isDoubtful = ([name, change]: [string, number]): boolean =>
      change > 0 ? this.isTooNew(name) : builds.differ && (name === 'include' || name === 'include_lib');
    return isWhole && builds.areKnown && !changes.some(isDoubtful) ? 'independent' : 'unknown';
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

  /** Whether the oldest supported release lacks `module:name` in some arity, as far as releases are known. */
  private isTooNew(qualified: string): boolean {
    const [module = '', name] = qualified.split(':');
    if (name === undefined) return false;
    const aritiesIn = (release: Release): number[] =>
      release.module(module)?.functions.flatMap((each) => (each.name === name ? each.arity : [])) ?? [];
    const oldest = loadRelease(
      RELEASES.find((known) => known >= oldestReleaseOf(this.setting)) ?? LATEST_RELEASE,
    );
    const old = aritiesIn(oldest);
    const wanted = aritiesIn(old.length > 0 ? this.setting.release : loadRelease(LATEST_RELEASE));
    return wanted.some((arity) => !old.includes(arity));
  }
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
      const isVariable = /^[\p{Lu}_]/u.test(name);
      if (declares || (isVariable && piece.attribute === 'define'))
        return builds.mention(name, branch, stays);
      return builds.declare(name, branch, stays) || (isVariable && builds.shareVariable(name, piece, stays));
    });
  });
}
