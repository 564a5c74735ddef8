import { commentsOf, type Comment, type Source } from '@erlint/syntax';
import { ElpComments } from '../elp/comments.js';
import type { Suppression } from '../rule/context.js';

const DIRECTIVE = /^(?:%+|#+|\/\/)\s*erlint-(disable-next-line|disable-line|disable|enable)(?=\s|$)/;
const REASON = /\s--(\s|$)/;
const RULE_NAME = /[^\s,]+/g;

/** One rule, or all of them, silenced between two offsets. */
export interface Silence extends Pick<Suppression, 'comment' | 'rule'> {
  readonly start: number;
  end: number;
  /** For a silence of all rules: from where on single ones are enabled again. */
  readonly exceptions: Map<string, number>;
  used: boolean;
}

/** The `erlint-disable` comments of a module and its headers. */
export class Suppressions {
  /** By text, which the parts of a file that `-file` has renamed have in common. */
  private readonly byText = new Map<string, Silence[]>();
  private readonly elpByText = new Map<string, ElpComments>();

  constructor(private readonly commentsIn: (source: Source) => readonly Comment[] = commentsOf) {}

  silencesIn(source: Source): readonly Silence[] {
    const known = this.byText.get(source.text);
    if (known !== undefined) return known;
    const silences = source.text.includes('erlint-') ? readSilences(source, this.commentsIn(source)) : [];
    this.byText.set(source.text, silences);
    return silences;
  }

  /** Tells whether a finding is suppressed, and if so counts that as a use of the comment. */
  suppresses(rule: string, source: Source, offset: number): boolean {
    const silence = this.silencesIn(source).findLast((candidate) => covers(candidate, rule, offset));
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

function covers({ comment, start, end, rule, exceptions }: Silence, name: string, offset: number): boolean {
  if (offset < start || offset > end) return false;
  if (rule !== undefined) return rule.name === name;
  // A comment that silences everything must not silence the finding that it is of no use.
  return offset !== comment.start && offset < (exceptions.get(name) ?? Infinity);
}

function readSilences({ text }: Source, comments: readonly Comment[]): Silence[] {
  const silences: Silence[] = [];
  for (const comment of comments) {
    const [directive, verb] = DIRECTIVE.exec(comment.text) ?? [];
    if (directive === undefined) continue;
    const rules = rulesNamed(comment, directive.length);
    if (verb === 'enable') {
      enable(silences, rules, comment.start);
      continue;
    }
    const nextLine = lineEnd(text, comment.start) + 1;
    let [start, end] = [comment.end, Infinity];
    if (verb === 'disable-line') [start, end] = [text.lastIndexOf('\n', comment.start) + 1, nextLine - 1];
    if (verb === 'disable-next-line') [start, end] = [nextLine, lineEnd(text, nextLine)];
    for (const rule of rules.length > 0 ? rules : [undefined]) {
      silences.push({ comment, rule, start, end, exceptions: new Map(), used: false });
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

function enable(silences: readonly Silence[], rules: readonly { name: string }[], offset: number): void {
  const names = rules.map(({ name }) => name);
  for (const silence of silences) {
    if (silence.end !== Infinity) continue;
    if (names.length === 0 || (silence.rule !== undefined && names.includes(silence.rule.name)))
      silence.end = offset;
    for (const name of names) if (!silence.exceptions.has(name)) silence.exceptions.set(name, offset);
  }
}

function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset);
  return newline < 0 ? text.length : newline;
}
