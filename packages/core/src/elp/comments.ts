import type { Comment, Source } from '@erlint/syntax';
import { ELP_CHECKS, ELP_COMPILER_CODES } from './checks.js';

const DIRECTIVE = /% elp:(?:ignore|fixme)\s/;

/** The rules that ELP's comments silence in one file, by the offset at which the line starts. */
export class ElpComments {
  private readonly rulesByLine = new Map<number, string[]>();

  constructor(
    private readonly source: Source,
    commentsIn: (source: Source) => readonly Comment[],
  ) {
    const { text } = source;
    for (const comment of text.includes('% elp:') ? commentsIn(source) : []) {
      const nextLine = text.indexOf('\n', comment.start) + 1;
      if (nextLine > 0 && DIRECTIVE.test(comment.text)) {
        this.rulesByLine.set(nextLine, comment.text.split(/\s+/).flatMap(rulesFor));
      }
    }
  }

  covers(rule: string, offset: number): boolean {
    // A form that does not parse is lost, which no comment can make good.
    if (this.rulesByLine.size === 0 || rule === 'syntax-error') return false;
    const lineStart = this.source.text.lastIndexOf('\n', offset - 1) + 1;
    return this.rulesByLine.get(lineStart)?.includes(rule) ?? false;
  }
}

/** Any word of the comment may be a code or a name. The others give the reason. */
function rulesFor(word: string): readonly string[] {
  if (Object.hasOwn(ELP_COMPILER_CODES, word)) return ELP_COMPILER_CODES[word] ?? [];
  return ELP_CHECKS.find(([code, name]) => word === code || word === name)?.slice(2) ?? [];
}
