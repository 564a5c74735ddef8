import { commentsOf, lineEnd, type Comment, type Source } from '@erlint/syntax';
import { ElpComments } from '../elp/comments.js';
import type { Suppression } from '../rule/context.js';
import { Silences } from './silences.js';

const DIRECTIVE = /^(?:%+|#+|\/\/)\s*erlint-(disable-next-line|disable-line|disable|enable)(?=\s|$)/;
const REASON = /\s--(\s|$)/;
const RULE_NAME = /[^\s,]+/g;

/** The `erlint-disable` comments of a module and its headers. */
export class Suppressions {
  /** By text, which the parts of a file that `-file` has renamed have in common. */
  private readonly byText = new Map<string, Silences>();
  private readonly elpByText = new Map<string, ElpComments>();

  constructor(private readonly commentsIn: (source: Source) => readonly Comment[] = commentsOf) {}

  silencesIn(source: Source): Silences {
    const known = this.byText.get(source.text);
    if (known !== undefined) return known;
    const silences = readSilences(source, source.text.includes('erlint-') ? this.commentsIn(source) : []);
    this.byText.set(source.text, silences);
    return silences;
  }

  /** Tells whether a finding is suppressed, and if so counts that as a use of the comment. */
  suppresses(rule: string, source: Source, offset: number): boolean {
    const silence = this.silencesIn(source).covering(rule, offset);
    if (silence !== undefined) silence.used = true;
    return silence !== undefined || this.elpCommentsIn(source).covers(rule, offset);
  }

  /** They are ELP's to keep tidy, so one that silences nothing here is not reported. */
  private elpCommentsIn(source: Source): ElpComments {
    const comments = this.elpByText.get(source.text) ?? new ElpComments(source, this.commentsIn);
    this.elpByText.set(source.text, comments);
    return comments;
  }
}

/** The comments of a file that disable or enable rules. */
export function suppressionComments(source: Source): Comment[] {
  return commentsOf(source).filter(({ text }) => DIRECTIVE.test(text));
}

function readSilences({ text }: Source, comments: readonly Comment[]): Silences {
  const silences = new Silences();
  for (const comment of comments) {
    const [directive, verb] = DIRECTIVE.exec(comment.text) ?? [];
    if (directive === undefined) continue;
    const rules = rulesNamed(comment, directive.length);
    if (verb === 'enable') {
      silences.enable(
        rules.map(({ name }) => name),
        comment.start,
      );
      continue;
    }
    const nextLine = lineEnd(text, comment.start) + 1;
    let [start, end] = [comment.end, Infinity];
    if (verb === 'disable-line') [start, end] = [text.lastIndexOf('\n', comment.start) + 1, nextLine - 1];
    if (verb === 'disable-next-line') [start, end] = [nextLine, lineEnd(text, nextLine)];
    for (const rule of rules.length > 0 ? rules : [undefined]) {
      silences.add({ comment, rule, start, end, used: false });
    }
  }
  return silences;
}

function rulesNamed({ source, start, text }: Comment, from: number): NonNullable<Suppression['rule']>[] {
  const [list = ''] = text.slice(from).split(REASON);
  return [...list.matchAll(RULE_NAME)].map(({ 0: name, index }) => {
    const nameStart = start + from + index;
    return { name, source, start: nameStart, end: nameStart + name.length };
  });
}
