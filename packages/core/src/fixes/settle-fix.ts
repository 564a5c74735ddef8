import type { MacroUse, ParsedModule, Span, WrittenText } from '@erlint/syntax';
import type { Edit, Fix } from '../diagnostic.js';
import type { ProposedFix } from '../rule/context.js';
import { firstIndex } from '../sorted.js';
import { byPosition } from './edits.js';
import { Reliance, type RelianceSetting } from './reliance.js';

export interface SettlerSetting extends RelianceSetting {
  readonly module: Pick<ParsedModule, 'source' | 'findHeader'> & {
    readonly written: Pick<WrittenText, 'tokens' | 'macroUses' | 'skipped'>;
  };
  /** False for terms and text, which every build reads alike. */
  readonly hasBuilds?: boolean;
}

/** Turns the fixes that rules propose for one module into plain data, and holds each to what it may do. */
export class FixSettler {
  private readonly reliance: Reliance;
  private outermostUses: readonly MacroUse[] | undefined;
  private varies: boolean | undefined;
  private hasReturns: boolean | undefined;

  constructor(private readonly setting: SettlerSetting) {
    this.reliance = new Reliance(setting);
  }

  /** Nothing, if the fix would edit a header or what a macro stands for, or claims to be safe and breaks another build. */
  settle({ title, safe, edits }: ProposedFix): Fix | undefined {
    if (edits.length === 0 || !edits.every(({ target, text }) => this.mayEdit(target, text)))
      return undefined;
    const settled = edits
      .map(({ target: { start, end }, text }) => ({ start, end, text: this.withLineEnds(text) }))
      .sort(byPosition);
    checkRanges(settled, this.setting.module.source.text.length);
    if (this.setting.hasBuilds === false) return { title, safe, edits: settled };
    const verdict = safe ? this.reliance.of(settled) : undefined;
    return verdict === 'conflicts' ? undefined : { title, safe: verdict === 'independent', edits: settled };
  }

  /** A rough and quick answer, for fixes that are proposed when the module is no longer at hand. */
  mayVary(): boolean {
    const { module, isWhole, hasBuilds } = this.setting;
    if (hasBuilds === false) return false;
    return (this.varies ??=
      !isWhole || module.written.skipped.length > 0 || /-\s*if/.test(module.source.text));
  }

  private mayEdit(target: Span, replacement: string): boolean {
    const { text } = this.setting.module.source;
    // Forms in the abstract format have no text to edit.
    if (text === '' && target.end > 0) return false;
    // After a `-file` attribute the same text goes by another name.
    if (target.source.text !== text || ('macro' in target && target.macro !== undefined)) return false;
    const uses = (this.outermostUses ??= outermost(this.setting.module.written.macroUses, text));
    if (uses.length === 0) return true;
    const first = firstIndex(uses, ({ end }) => end > target.start);
    const past = firstIndex(uses, ({ start }) => start >= target.end);
    // A use may be moved whole. Its arguments stay as they are, since its body may repeat or quote them.
    return uses
      .slice(first, past)
      .every(
        ({ start, end }) =>
          target.start <= start && end <= target.end && replacement.includes(text.slice(start, end)),
      );
  }

  private withLineEnds(replacement: string): string {
    if (!replacement.includes('\n')) return replacement;
    const { text } = this.setting.module.source;
    this.hasReturns ??= text.includes('\r\n') && !/(?<!\r)\n/.test(text);
    return this.hasReturns ? replacement.replaceAll(/\r?\n/g, '\r\n') : replacement;
  }
}

/** Those in the file of this text that are in no other's arguments, in order. */
function outermost(uses: readonly MacroUse[], text: string): MacroUse[] {
  const result: MacroUse[] = [];
  for (const use of uses.filter(({ source }) => source.text === text).sort((a, b) => a.start - b.start))
    if (use.start >= (result.at(-1)?.end ?? 0)) result.push(use);
  return result;
}

function checkRanges(edits: readonly Edit[], length: number): void {
  for (const [index, edit] of edits.entries()) {
    const next = edits[index + 1];
    if (!(edit.start >= 0 && edit.start <= edit.end && edit.end <= length)) {
      throw new Error(`a fix edits offsets ${edit.start} to ${edit.end}, which are no stretch of the file`);
    }
    if (next && edit.end > next.start) throw new Error('the edits of a fix overlap');
  }
}
