// What must be equal for two diagnostics to count as the same finding.
import { basename } from 'node:path';

/** The part of a diagnostic that erlint's JSON report and oracle.escript share. */
export interface Reported {
  readonly file: string;
  readonly line: number | null;
  readonly column: number | null;
  readonly severity: string;
  readonly errorInfo?: { readonly module: string; readonly descriptor: string } | undefined;
}

const FRONT_END = new Set(['erl_scan', 'epp', 'erl_parse', 'erl_features', 'erl_lint', 'file_io_server']);

const LATER = new Set(['beam_doc', 'v3_core', 'sys_core_fold', 'v3_kernel', 'beam_core_to_ssa']);
const LATER_CLASSES = new Set(['nomatch', 'failed', 'ignored']);

/** How many arguments are compared, for descriptors whose later ones are advice, a guess or an echoed term. */
const COMPARED_ARGUMENTS: Readonly<Record<string, number>> = {
  bad_dialyzer_attribute: 0,
  bad_dialyzer_option: 0,
  bad_export_type: 0,
  bad_inline: 1,
  bad_nowarn_bif_clash: 1,
  bad_nowarn_unused_function: 1,
  bad_on_load: 0,
  deprecated: 1,
  deprecated_callback: 1,
  deprecated_type: 1,
  error: 0,
  format_error: 0,
  invalid_deprecated: 0,
  invalid_fa_attribute: 0,
  invalid_removed: 0,
  invalid_unsafe: 0,
  removed: 1,
  removed_callback: 1,
  removed_type: 1,
  unbound_var: 1,
  undefined_field: 2,
  undefined_function: 1,
  undefined_nif: 1,
  undefined_on_load: 1,
  undefined_record: 1,
  unsafe: 1,
  warning: 0,
};

const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^\s{}[\],"']+|\S/gsu;

function plain(token: string): string {
  return token.startsWith('"') ? '"…"' : token.replace(/^'(.*)'$/su, '$1');
}

/** The elements of a descriptor's outer tuple, without spaces, needless quotes or string contents. */
function elements(descriptor: string): string[] {
  const finished: string[] = [];
  let current = '';
  let depth = 0;
  for (const token of descriptor.match(TOKEN) ?? []) {
    if (token === '}' || token === ']') depth--;
    if (token === ',' && depth === 1) {
      finished.push(current);
      current = '';
    } else if (depth > 0 || !'{}[]'.includes(token)) {
      current += plain(token);
    }
    if (token === '{' || token === '[') depth++;
  }
  return [...finished, current];
}

function comparedFacts(module: string, descriptor: string): string[] {
  // The parser's descriptors are prose.
  if (module === 'erl_parse') return ['erl_parse:syntax_error'];
  const [tag = '', ...rest] = elements(descriptor);
  // Which pass gives a warning differs between releases.
  if (LATER.has(module))
    return [`later:${tag}`, ...(LATER_CLASSES.has(tag) ? elements(rest[0] ?? '').slice(0, 1) : [])];
  const compared = module === 'erl_lint' || module === 'epp' ? rest.slice(0, COMPARED_ARGUMENTS[tag]) : [];
  return [`${module}:${tag}`, ...compared];
}

/** The compiler's findings, each as `file:line:column severity module:tag arguments`. */
export function findingsOf(diagnostics: readonly Reported[]): string[] {
  return diagnostics.flatMap(({ file, line, column, severity, errorInfo }) => {
    // A later warning with no line is about code that the compiler made.
    if (!errorInfo || !(FRONT_END.has(errorInfo.module) || (LATER.has(errorInfo.module) && line))) return [];
    const place = [basename(file), String(line), String(column)].join(':');
    return [[place, severity, ...comparedFacts(errorInfo.module, errorInfo.descriptor)].join(' ')];
  });
}

export function isLater(finding: string): boolean {
  return finding.includes(' later:');
}

/** An error from a parse transform stops the compiler before erl_lint runs. */
export function reachedLint(diagnostics: readonly Reported[]): boolean {
  return diagnostics.every(
    ({ severity, errorInfo }) => severity !== 'error' || FRONT_END.has(errorInfo?.module ?? ''),
  );
}

/** The items of `these` that `those` lack, repeats counted. */
export function surplus(these: Iterable<string>, those: readonly string[]): string[] {
  const left = new Map<string, number>();
  for (const item of those) left.set(item, (left.get(item) ?? 0) + 1);
  return [...these].filter((item) => {
    const count = left.get(item) ?? 0;
    left.set(item, count - 1);
    return count <= 0;
  });
}

/** A finding that the compiler repeats need not be repeated. */
export function differences(expected: readonly string[], actual: readonly string[]): string[] {
  return [
    ...surplus(new Set(expected), actual).map((finding) => `missing ${finding}`),
    ...surplus(actual, expected).map((finding) => `extra   ${finding}`),
  ];
}
