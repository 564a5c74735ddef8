import { compareTerms } from '../../terms/compare.js';
import { atom, float, integer, list, string, tuple, type Term } from '../../terms/term.js';
import type {
  CatchClause,
  Clause,
  Expression,
  List,
  MapField,
  Qualifier,
  RecordField,
  Segment,
  SegmentSpecifier,
} from '../../tree/expressions.js';
import { firstNode } from '../../tree/first-node.js';
import { readAnnotations, writeAnnotations, writeLocation } from '../annotation.js';
import { annotationsIn } from '../walk.js';
import { listOf, node, nodeAt } from './nodes.js';

const GENERATOR_PREFIXES = { list: '', binary: 'b_', map: 'm_' };

/** An expression in Erlang's abstract format. */
export function expressionToAbstract(expression: Expression): Term {
  const write = expressionToAbstract;
  const tagged = (tag: string, ...parts: Term[]): Term => node(tag, expression, ...parts);
  switch (expression.type) {
    case 'var':
      return tagged('var', atom(expression.name));
    case 'atom':
      return tagged('atom', atom(expression.value));
    case 'integer':
    case 'char':
      return tagged(expression.type, integer(expression.value));
    case 'float':
      return tagged('float', float(expression.value));
    case 'string':
      return tagged('string', string(expression.value));
    case 'list':
      return cells(expression);
    case 'tuple':
      return tagged('tuple', all(expression.elements));
    case 'map':
      return tagged('map', listOf(expression.fields, mapField));
    case 'mapUpdate':
      return tagged('map', write(expression.base), listOf(expression.fields, mapField));
    case 'record':
      return tagged('record', recordName(expression), listOf(expression.fields, recordField));
    case 'recordUpdate':
      return tagged(
        'record',
        write(expression.base),
        recordName(expression),
        listOf(expression.fields, recordField),
      );
    case 'recordAccess':
      return tagged('record_field', write(expression.base), recordName(expression), write(expression.field));
    case 'recordIndex':
      return tagged('record_index', atom(expression.name), write(expression.field));
    case 'binary':
      return tagged('bin', listOf(expression.segments, segment));
    case 'unaryOp':
      return tagged('op', atom(expression.operator), write(expression.operand));
    case 'binaryOp':
      return tagged('op', atom(expression.operator), write(expression.left), write(expression.right));
    case 'match':
      return tagged('match', write(expression.left), write(expression.right));
    case 'maybeMatch':
      return tagged('maybe_match', write(expression.left), write(expression.right));
    case 'call':
      return tagged('call', write(expression.callee), all(expression.args));
    case 'remote':
      return tagged('remote', write(expression.module), write(expression.name));
    case 'fun':
      return expression.name === undefined
        ? tagged('fun', tuple(atom('clauses'), clausesToAbstract(expression.clauses)))
        : tagged('named_fun', atom(expression.name), clausesToAbstract(expression.clauses));
    case 'localFun':
      return tagged('fun', tuple(atom('function'), atom(expression.name), integer(expression.arity)));
    case 'remoteFun':
      return tagged(
        'fun',
        tuple(atom('function'), ...[expression.module, expression.name, expression.arity].map(write)),
      );
    case 'block':
      return tagged('block', all(expression.body));
    case 'if':
      return tagged('if', clausesToAbstract(expression.clauses));
    case 'case':
      return tagged('case', write(expression.subject), clausesToAbstract(expression.clauses));
    case 'receive': {
      const after = expression.timeout ? [write(expression.timeout), all(expression.after)] : [];
      return tagged('receive', clausesToAbstract(expression.clauses), ...after);
    }
    case 'try': {
      const { body, clauses, handlers, after } = expression;
      return tagged('try', all(body), clausesToAbstract(clauses), listOf(handlers, handler), all(after));
    }
    case 'catch':
      return tagged('catch', write(expression.expression));
    case 'maybe': {
      const otherwise = expression.else
        ? [node('else', expression.else, clausesToAbstract(expression.else.clauses))]
        : [];
      return tagged('maybe', all(expression.body), ...otherwise);
    }
    case 'listComprehension':
      return tagged(
        'lc',
        oneOrList(expression.templates.map(write)),
        listOf(expression.qualifiers, qualifier),
      );
    case 'binaryComprehension':
      return tagged('bc', write(expression.template), listOf(expression.qualifiers, qualifier));
    case 'mapComprehension':
      return tagged(
        'mc',
        oneOrList(expression.templates.map(mapField)),
        listOf(expression.qualifiers, qualifier),
      );
  }
}

export function clausesToAbstract(clauses: readonly Clause[]): Term {
  return listOf(clauses, (clause) =>
    node('clause', clause, all(clause.patterns), listOf(clause.guards, all), all(clause.body)),
  );
}

function all(expressions: readonly Expression[]): Term {
  return listOf(expressions, expressionToAbstract);
}

function oneOrList(terms: readonly Term[]): Term {
  return terms.length === 1 && terms[0] ? terms[0] : list(terms);
}

function cells(whole: List): Term {
  const last = whole.elements.length === 0 ? whole.at : whole.closeAt;
  return whole.elements.reduceRight(
    (tail, element, index) =>
      node('cons', index === 0 ? whole : firstNode(element), expressionToAbstract(element), tail),
    whole.tail ? expressionToAbstract(whole.tail) : nodeAt('nil', whole, last),
  );
}

/** Where the text of a token was kept, the compiler takes its end. */
function lastAnnotation(term: Term): Term {
  const position = (annotation: Term): Term => writeLocation(readAnnotations(annotation)?.location ?? 0);
  const last = [...annotationsIn(term)].reduce((latest, next) =>
    compareTerms(position(next), position(latest)) > 0 ? next : latest,
  );
  const annotations = readAnnotations(last);
  if (annotations?.text === undefined || typeof annotations.location === 'number') return last;
  const [line, column] = annotations.location;
  return writeAnnotations({ ...annotations, location: [line, column + annotations.text.length] });
}

function mapField(field: MapField): Term {
  const tag = field.operator === '=>' ? 'map_field_assoc' : 'map_field_exact';
  return node(tag, field, expressionToAbstract(field.key), expressionToAbstract(field.value));
}

function recordName({ module, name }: { module: string | undefined; name: string | undefined }): Term {
  if (name === undefined) return list([]);
  return module === undefined ? atom(name) : tuple(atom(module), atom(name));
}

function recordField(field: RecordField): Term {
  return node('record_field', field, expressionToAbstract(field.field), expressionToAbstract(field.value));
}

function segment(element: Segment): Term {
  const size = element.size ? expressionToAbstract(element.size) : atom('default');
  const specifiers = element.specifiers.length > 0 ? listOf(element.specifiers, specifier) : atom('default');
  return node('bin_element', element, expressionToAbstract(element.value), size, specifiers);
}

function specifier({ name, value }: SegmentSpecifier): Term {
  return value === undefined ? atom(name) : tuple(atom(name), integer(value));
}

/** The abstract format spells out the class and the stack trace that the text may leave out. */
function handler(clause: CatchClause): Term {
  const reason = expressionToAbstract(clause.reason);
  const kind = clause.class ? expressionToAbstract(clause.class) : node('atom', clause, atom('throw'));
  const stacktrace = clause.stacktrace
    ? expressionToAbstract(clause.stacktrace)
    : tuple(atom('var'), lastAnnotation(reason), atom('_'));
  const pattern = node('tuple', clause, list([kind, reason, stacktrace]));
  return node('clause', clause, list([pattern]), listOf(clause.guards, all), all(clause.body));
}

function qualifier(part: Qualifier): Term {
  if (part.type === 'zip') return node('zip', part, listOf(part.members, qualifier));
  if (part.type !== 'generator') return expressionToAbstract(part);
  const tag = `${GENERATOR_PREFIXES[part.kind]}generate${part.strict ? '_strict' : ''}`;
  const pattern =
    part.pattern.type === 'mapField' ? mapField(part.pattern) : expressionToAbstract(part.pattern);
  return node(tag, part, pattern, expressionToAbstract(part.input));
}
