import type { Release } from '@erlint/otp';
import { flattenTerm, type Call, type Clause, type Form, type Node, type Span } from '@erlint/syntax';
import { assuming } from '../assumption.js';
import type { Diagnostic } from '../diagnostic.js';
import { SpanIndex } from '../follow-ons/spans.js';
import { ArityMap } from '../model/arity-map.js';
import type { TransformUse } from './apply-transforms.js';
import { ABOUT_VARIABLE, MISSING_FUNCTION, subjectOf, tagOf, UNUSED } from './descriptors.js';
import type { Effects } from './effects.js';
import { atomsAmong } from './options.js';
import { descendantsOf, functionsOf, localTarget, remoteTarget } from './trees.js';

// prettier-ignore
const IN_DOUBT: ReadonlySet<string> = new Set([
  // A transform may add, export or use functions, records and types,
  ...MISSING_FUNCTION, ...UNUSED, 'unexported_function', 'undefined_record', 'undefined_field', 'undefined_type',
  // or give a meaning to what parses but is not Erlang.
  'illegal_expr', 'illegal_pattern', 'illegal_guard_expr', 'illegal_guard_local_call', 'illegal_map_key',
  'illegal_record_info', 'field_name_is_variable', 'variable_in_record_def', 'invalid_call', 'attribute',
  'pmod_unsupported',
]);

/** As transforms spell the variables that they fill in or number: `_`, `Req@`, `__STACKTRACE__`, `THIS`. */
const PLACEHOLDER = /^_\d*$|@|^__.*__$|^(?:THIS|BASE|SELF)$/;

/** Code that a call may take as data. */
const QUOTABLE: ReadonlySet<Node['type']> = new Set(['fun', 'listComprehension', 'binaryComprehension']);

/** Holds back the compiler's findings that a transform of which nothing is known is likely to make untrue. */
export function holdBackDoubtful(
  forms: readonly Form[],
  uses: readonly TransformUse[],
  release: Release,
  effects: Effects,
): void {
  effects.refute((errorInfo) => IN_DOUBT.has(tagOf(errorInfo)));
  const isMarker = markerRecogniser(forms, uses, release);
  const clauses = new SpanIndex(forms.flatMap((form) => (form.type === 'function' ? form.clauses : [])));
  const languages = new Map<Clause, Language>();
  const declared = new Set(forms.flatMap(namesDeclaredBy));

  effects.doubtPlaces((target, errorInfo) => {
    const clause = errorInfo && clauses.at(target);
    if (!clause) return false;
    const language = languages.get(clause) ?? languageIn(clause, isMarker);
    languages.set(clause, language);
    if (language.markers.at(target)) return true;
    if (!ABOUT_VARIABLE.has(tagOf(errorInfo))) return false;
    const name = subjectOf(errorInfo);
    if (tagOf(errorInfo) === 'unused_var' && language.markers.at({ ...clause, start: target.start }))
      return true;
    return PLACEHOLDER.test(name) || language.names.has(name) || declared.has(name);
  });
}

/** A transform may bind the variables that an attribute names, as `-module(m, [Size])` or `-vars(['Size'])`. */
function namesDeclaredBy(form: Form): readonly string[] {
  if (form.type === 'moduleAttribute') return form.parameters ?? [];
  return form.type === 'attribute' ? atomsAmong(flattenTerm(form.value)) : [];
}

/** What is left about variables holds unless the transform binds or reads some out of nowhere. */
export function withReservation(diagnostic: Diagnostic, uses: readonly TransformUse[]): Diagnostic {
  const { errorInfo } = diagnostic;
  if (uses.length === 0 || errorInfo === undefined || !ABOUT_VARIABLE.has(tagOf(errorInfo)))
    return diagnostic;
  const names = uses.map(({ name }) => name).join(' or ');
  return assuming(diagnostic, `the parse transform ${names} leaves this variable alone`);
}

/** The part of a clause that may be in a transform's own language. */
interface Language {
  readonly markers: SpanIndex<Span>;
  /** The variables in the markers, and the words in strings, which may be interpolated. */
  readonly names: ReadonlySet<string>;
}

function languageIn(clause: Clause, isMarker: (node: Node) => boolean): Language {
  const outside = descendantsOf(clause, (node) => !isMarker(node));
  const markers = outside.filter(isMarker);
  const names = [...outside, ...markers.flatMap((marker) => descendantsOf(marker))].flatMap((node) =>
    node.type === 'string' ? (node.value.match(/[A-Z_]\w*/g) ?? []) : [],
  );
  const variables = markers.flatMap((marker) => descendantsOf(marker)).filter((node) => node.type === 'var');
  return {
    markers: new SpanIndex(markers),
    names: new Set([...names, ...variables.map(({ name }) => name)]),
  };
}

/** A marker is a call that the transform may replace: one to no function, to the transform, or out of OTP with code. */
function markerRecogniser(
  forms: readonly Form[],
  uses: readonly TransformUse[],
  release: Release,
): (node: Node) => boolean {
  const imports = forms.flatMap((form) => (form.type === 'importAttribute' ? form.functions : []));
  const known = new ArityMap([...functionsOf(forms), ...imports]);
  const takesCode = ({ args }: Call): boolean => args.some(({ type }) => QUOTABLE.has(type));
  return (node) => {
    if (node.type !== 'call') return false;
    const local = localTarget(node);
    if (local) return !known.has(local.name, local.arity) && !release.isAutoImported(local.name, local.arity);
    const module = remoteTarget(node)?.module;
    if (module === undefined || release.module(module)) return false;
    return takesCode(node) || uses.some(({ name }) => name.startsWith(module));
  };
}
