import { parseForm } from '../parser/forms.js';
import { catchFault, LimitFault } from '../problems/fault.js';
import type { TokenList } from '../scanner/token-list.js';
import type { Source, Span } from '../source.js';
import type { WrittenForm, WrittenNode } from '../tree/as-written.js';
import { parseDirective, parseUnexpandedAttribute } from './directives.js';
import { MacroSyntax, rawNode, type FileFacts } from './macro-syntax.js';
import { makeAtomsOfKeywords } from './scan.js';

// prettier-ignore
const PREDEFINED = [
  'MODULE', 'MODULE_STRING', 'BASE_MODULE', 'FILE', 'LINE', 'MACHINE', 'FUNCTION_NAME', 'FUNCTION_ARITY', 'OTP_RELEASE',
];

/** Parses the forms of one file as written, in their order. */
export class FormReader implements FileFacts {
  readonly parentheses = new Map<WrittenNode, Span>();
  readonly takesArguments = new Map(PREDEFINED.map((name) => [name, false]));
  /** The offsets at which `maybe` or `else` is an atom, as before OTP 27. */
  readonly keywordsAsAtoms = new Set<number>();

  constructor(readonly source: Source) {}

  read(tokens: TokenList): WrittenForm {
    try {
      const form = this.parse(tokens);
      if (form && !isRawDefine(form)) return this.noted(form);
      const changed = makeAtomsOfKeywords(tokens, () => true);
      const older = changed.length > 0 ? this.parse(tokens) : undefined;
      if (older) for (const start of changed) this.keywordsAsAtoms.add(start);
      return this.noted(older ?? form ?? new MacroSyntax(tokens, this).rawForm());
    } catch (error) {
      if (!(error instanceof LimitFault)) throw error;
      return rawNode(tokens, 0, tokens.length, this.source);
    }
  }

  private parse(tokens: TokenList): WrittenForm | undefined {
    let form: WrittenForm | undefined;
    catchFault(() => (form = parseDirective(tokens, this) ?? this.parseCode(tokens)));
    return form;
  }

  private parseCode(tokens: TokenList): WrittenForm | undefined {
    const syntax = new MacroSyntax(tokens, this);
    const { parser } = syntax;
    const form =
      syntax.loneUse() ?? parser.attempt(parseForm) ?? parser.attempt(() => parseUnexpandedAttribute(syntax));
    // Only the preprocessor and the end of a file give other forms.
    return form && syntax.withAllUses(form as WrittenForm);
  }

  private noted(form: WrittenForm): WrittenForm {
    if (form.type === 'define' && this.takesArguments.get(form.name) !== true) {
      this.takesArguments.set(form.name, form.parameters !== undefined);
    }
    return form;
  }
}

function isRawDefine(form: WrittenForm): boolean {
  return form.type === 'define' && form.body[0]?.type === 'raw';
}
