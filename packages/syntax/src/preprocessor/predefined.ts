import { availableFeatures } from '../features.js';
import { Fault, NOWHERE, tagged } from '../problems/fault.js';
import { syntaxOf } from '../releases.js';
import { Kind } from '../scanner/kinds.js';
import { Scanner } from '../scanner/scanner.js';
import { TokenList, type TokenValue } from '../scanner/token-list.js';
import { formatTerm } from '../terms/format.js';
import { atom, type Term } from '../terms/term.js';
import { bodyToken, type Binding, type Bindings, type BodyToken, type MacroTable } from './macros.js';

const NOT_YET_DEFINED = [
  'MODULE',
  'MODULE_STRING',
  'BASE_MODULE',
  'BASE_MODULE_STRING',
  'FUNCTION_NAME',
  'FUNCTION_ARITY',
];

const byRelease = new Map<number, Bindings>();

export function predefinedMacros(release: number): Bindings {
  const macros =
    byRelease.get(release) ??
    new Map([
      ...NOT_YET_DEFINED.map((name) => [name, { predefined: true, overloads: [] }] as const),
      ['LINE', constant(Kind.Integer, 1n)],
      ['MACHINE', constant(Kind.Atom, 'BEAM')],
      ['BEAM', constant(Kind.Atom, 'true')],
      ['OTP_RELEASE', constant(Kind.Integer, BigInt(release))],
      ['FEATURE_AVAILABLE', featureTest(availableFeatures(release))],
      ['FILE', constant(Kind.String, '')],
    ]);
  byRelease.set(release, macros);
  return macros;
}

export function defineFile(macros: MacroTable, path: string): void {
  macros.set('FILE', constant(Kind.String, path));
}

export function defineEnabledFeatures(macros: MacroTable, features: readonly string[]): void {
  macros.set('FEATURE_ENABLED', featureTest(features));
}

/** `?MODULE` and `?MODULE_STRING`, or the pair for the long gone `-extends`. */
export function defineModuleName(macros: MacroTable, macro: 'MODULE' | 'BASE_MODULE', name: string): void {
  if (macros.get(macro)) macros.set(macro, constant(Kind.Atom, name));
  if (macros.get(`${macro}_STRING`)) macros.set(`${macro}_STRING`, constant(Kind.String, name));
}

/** As `-D`. The compiler refuses the module if the name is taken. */
export function defineOption(macros: MacroTable, name: string, value: Term | undefined): void {
  const existing = macros.get(name);
  if (existing) {
    const reason = tagged(existing.predefined ? 'redefine_predef' : 'redefine', atom(name));
    throw new Fault('compile', tagged('epp', reason), NOWHERE);
  }
  macros.set(name, binding(false, undefined, value ? tokensOf(value) : [bodyToken(Kind.Atom, 'true')]));
}

function constant(kind: Kind, value: TokenValue): Binding {
  return binding(true, undefined, [bodyToken(kind, value)]);
}

function binding(predefined: boolean, arity: number | undefined, body: readonly BodyToken[]): Binding {
  return { predefined, overloads: [{ arity, body, references: [], definition: undefined }] };
}

/** `((X) == one orelse (X) == other)`. The compiler does not count it as predefined. */
function featureTest(features: readonly string[]): Binding {
  if (features.length === 0) return binding(false, 1, [bodyToken(Kind.Atom, 'false')]);
  const tests = features
    .toReversed()
    .flatMap((feature, index) => [
      bodyToken(index === 0 ? Kind.OpenParen : Kind.Orelse),
      bodyToken(Kind.OpenParen),
      bodyToken(Kind.Variable, 'X', 0),
      bodyToken(Kind.CloseParen),
      bodyToken(Kind.Equal),
      bodyToken(Kind.Atom, feature),
    ]);
  return binding(false, 1, [...tests, bodyToken(Kind.CloseParen)]);
}

function tokensOf(term: Term): BodyToken[] {
  // A negative number given as an option is one token.
  if (term.type === 'integer') return [bodyToken(Kind.Integer, term.value)];
  if (term.type === 'float') return [bodyToken(Kind.Float, term.value)];
  const tokens = new TokenList();
  new Scanner(formatTerm(term, 'unicode'), syntaxOf(), tokens).scanForm();
  return Array.from({ length: tokens.length }, (_, index) =>
    bodyToken(tokens.kind(index), tokens.value(index)),
  );
}
