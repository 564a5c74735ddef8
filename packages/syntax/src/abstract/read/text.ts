import type { FileContent } from '../../options.js';
import { AS_TERMS, readEachTerm } from '../../parse.js';
import { parseExpression } from '../../parser/expressions.js';
import type { Parser } from '../../parser/parser.js';
import { Kind } from '../../scanner/kinds.js';
import { prepend } from '../../terms/lists.js';
import { termOf } from '../../terms/term-of.js';
import { list, type Term } from '../../terms/term.js';

/** A tuple or a list whose closing bracket is still to come. */
interface Open {
  readonly close: Kind;
  readonly elements: Term[];
  hasTail: boolean;
}

/** As `parseTerms`, with no limit on nesting: the abstract format nests once for each element of a list. */
export function parseAbstractTerms(content: FileContent): Term[] {
  return readEachTerm(content, AS_TERMS, parseDeepTerm);
}

function parseDeepTerm(parser: Parser): Term {
  const stack: Open[] = [];
  for (;;) {
    let term = descend(parser, stack);
    for (let open = stack.at(-1); open; open = stack.at(-1)) {
      open.elements.push(term);
      if (continues(parser, open)) break;
      parser.expect(open.close, Kind.Comma);
      term = finish(open);
      stack.pop();
    }
    if (stack.length > 0) continue;
    parser.expect(Kind.Dot);
    return term;
  }
}

/** Passes opening brackets, up to the first term that is whole. */
function descend(parser: Parser, stack: Open[]): Term {
  while (parser.is(Kind.OpenBrace) || parser.is(Kind.OpenBracket)) {
    const close = parser.is(Kind.OpenBrace) ? Kind.CloseBrace : Kind.CloseBracket;
    const open: Open = { close, elements: [], hasTail: false };
    parser.next();
    if (parser.eat(close)) return finish(open);
    stack.push(open);
  }
  const expression = parseExpression(parser);
  return termOf(expression) ?? parser.refuse(expression, 'expected a literal term');
}

function continues(parser: Parser, open: Open): boolean {
  if (open.hasTail) return false;
  open.hasTail = open.close === Kind.CloseBracket && parser.eat(Kind.Bar);
  return open.hasTail || parser.eat(Kind.Comma);
}

function finish({ close, elements, hasTail }: Open): Term {
  if (close === Kind.CloseBrace) return { type: 'tuple', elements };
  const tail = hasTail ? elements.pop() : undefined;
  return tail ? prepend(elements, tail) : list(elements);
}
