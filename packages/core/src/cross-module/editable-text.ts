import type { Node, ParsedModule, Span } from '@erlint/syntax';

const MACRO_WITH_ARGUMENTS = /\?\s*[^\s(),]+\s*\(/;

/**
 * Tells whether a fix may replace some text. Every gathered place asks, and few are ever fixed, so this errs
 * towards no rather than work out where each macro's arguments end.
 */
export class EditableText {
  /** In each form, all from its first macro with arguments onwards. */
  private doubtful: readonly (readonly [start: number, end: number])[] | undefined;

  constructor(private readonly module: ParsedModule) {}

  includes(target: Node | Span): boolean {
    const { source, start, end } = target;
    if ('macro' in target && target.macro !== undefined) return false;
    if (source !== this.module.source || source.text.slice(start, end).includes('?')) return false;
    this.doubtful ??= this.module.forms.flatMap((form) => {
      const first =
        form.source === source ? source.text.slice(form.start, form.end).search(MACRO_WITH_ARGUMENTS) : -1;
      return first < 0 ? [] : [[form.start + first, form.end] as const];
    });
    return !this.doubtful.some(([from, to]) => from <= start && start <= to);
  }
}
