import { placeAt, type Fault, type Place } from '../problems/fault.js';
import { Kind } from '../scanner/kinds.js';
import { atom, string } from '../terms/term.js';
import { evaluateCondition } from './condition.js';
import { AFTER_NAME, eppFault, expectShape } from './faults.js';
import type { FileReader } from './file-reader.js';

type Branch = 'if' | 'ifdef' | 'ifndef' | 'elif' | 'else';

/** The state of `-if`, `-ifdef` and their kin in one file. None reaches into or out of a header. */
export class Conditionals {
  /** The branches being read, innermost last. */
  private taken: Branch[] = [];
  /** The branch being skipped, then the conditionals inside it. */
  private readonly skipped: Branch[] = [];
  private skippedFrom = 0;

  constructor(private readonly reader: FileReader) {}

  get isSkipping(): boolean {
    return this.skipped.length > 0;
  }

  /** Acts on a directive in text that is being read, and tells whether it was a conditional's. */
  read(directive: string): boolean {
    switch (directive) {
      case 'if':
      case 'ifdef':
      case 'ifndef':
        this.open(directive);
        return true;
      case 'elif':
      case 'else':
      case 'endif':
        this.leaveBranch(directive);
        return true;
      default:
        return false;
    }
  }

  /** Acts on a directive in text that is being skipped. */
  skip(directive: string | undefined): void {
    if (directive === 'if' || directive === 'ifdef' || directive === 'ifndef') this.skipped.push(directive);
    else if (directive === 'else') this.skipElse();
    else if (directive === 'elif') this.skipElif();
    else if (directive === 'endif') this.endSkipped(this.reader.tokens.start(0));
  }

  /** What is still open at the end of the file. If that ends in a skipped branch, the compiler forgets the others. */
  *finish(end: number): Generator<Fault> {
    if (this.isSkipping) this.taken = [...this.skipped];
    while (this.isSkipping) this.endSkipped(this.reader.source.text.length);
    for (const branch of this.taken.toReversed()) yield illegal(placeAt(end), 'unterminated', branch);
  }

  /** Stops skipping without a word, as when the rest of the file cannot be read. */
  abandonSkipped(): void {
    this.skipped.length = 0;
  }

  /** A branch whose condition is malformed is skipped. */
  private open(branch: 'if' | 'ifdef' | 'ifndef'): void {
    let holds = false;
    try {
      holds =
        branch === 'if' ? evaluateCondition(this.reader) : this.isDefined(branch) === (branch === 'ifdef');
    } finally {
      if (holds) this.taken.push(branch);
      else this.startSkipping(branch);
    }
  }

  private isDefined(directive: string): boolean {
    const { tokens, macros, source } = this.reader;
    expectShape(tokens, directive, [Kind.OpenParen, 'name', Kind.CloseParen, Kind.Dot]);
    const name = tokens.text(AFTER_NAME + 1);
    const { start, end } = tokens.place(AFTER_NAME + 1);
    this.reader.log({ type: 'test', name, span: { source, start, end } });
    return macros.isDefined(name);
  }

  private leaveBranch(directive: 'elif' | 'else' | 'endif'): void {
    const { tokens } = this.reader;
    if (directive !== 'elif') expectShape(tokens, directive, [Kind.Dot]);
    const branch = this.taken.pop();
    if (!branch) throw illegal(tokens.place(1), 'unbalanced', directive);
    if (directive === 'endif') return;
    this.startSkipping(branch === 'else' ? branch : directive);
    if (branch === 'else')
      throw illegal(tokens.place(1), directive === 'else' ? 'repeated' : 'unbalanced', directive);
  }

  private skipElse(): void {
    const { skipped, reader } = this;
    const branch = skipped.at(-1);
    if (branch === 'else') throw illegal(reader.tokens.place(1), 'repeated', 'else');
    if (branch === 'elif') {
      skipped[skipped.length - 1] = 'else';
    } else if (skipped.length === 1) {
      this.endSkipped(reader.tokens.start(0));
      this.taken.push('else');
    }
  }

  /** The compiler tries an `-elif` even when an earlier branch was taken, unless that was the one just before. */
  private skipElif(): void {
    const { tokens } = this.reader;
    if (this.skipped.at(-1) === 'else') throw eppFault(tokens.place(1), 'elif_after_else');
    if (this.skipped.length > 1) return;
    this.endSkipped(tokens.start(0));
    this.open('if');
  }

  private startSkipping(branch: Branch): void {
    this.skipped.push(branch);
    this.skippedFrom = this.reader.formEnd;
  }

  private endSkipped(end: number): void {
    this.skipped.pop();
    if (this.isSkipping) return;
    this.reader.log({ type: 'skipped', span: { source: this.reader.source, start: this.skippedFrom, end } });
  }
}

function illegal(place: Place, how: string, directive: string): Fault {
  return eppFault(place, 'illegal', string(how), atom(directive));
}
