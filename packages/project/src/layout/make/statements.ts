export interface Assignment {
  readonly kind: 'assignment';
  readonly name: string;
  /** What stands before the `=`. */
  readonly operator: string;
  readonly value: string;
  readonly isExported: boolean;
  /** The targets that it alone holds for. */
  readonly targets?: string | undefined;
}

/** A line of a Makefile that can bear on its variables. */
export type Statement =
  | Assignment
  | { readonly kind: 'if'; readonly test: string; readonly subject: string; readonly followsElse: boolean }
  | { readonly kind: 'else' | 'endif' }
  | { readonly kind: 'include'; readonly paths: string; readonly isOptional: boolean }
  | { readonly kind: 'export' | 'unexport' | 'undefine'; readonly names: string }
  /** Expanded for the sake of `$(eval ...)`. */
  | { readonly kind: 'call'; readonly text: string };

const MODIFIERS = /^(?:(?:export|override|private)\s+)*/;
const OPERATOR = /([+?!]|:{1,3})?$/;
const DEFINE = /^(?:(?:export|override)\s+)*define\s+(\S+?)\s*(?:([+?]|:{1,3})?=)?$/;
const CONDITIONAL = /^(else\s+)?(ifn?(?:eq|def))(?=[\s("'])\s*(.*)$/;

/** Leaves out comments, rules and their recipes. */
export function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  const lines = text
    .replace(/[ \t]?\\\r?\n[ \t]*/g, ' ')
    .split(/\r?\n/)
    .values();
  let inRule = false;
  for (const written of lines) {
    if (inRule && written.startsWith('\t')) continue;
    const line = written.replace(/(?<!\\)#.*/, '').trim();
    if (line === '') continue;
    const [, name, operator = ''] = DEFINE.exec(line) ?? [];
    const statement: Statement | undefined =
      name === undefined
        ? statementIn(line)
        : { kind: 'assignment', name, operator, value: bodyOf(lines), isExported: line.startsWith('export') };
    if (statement) statements.push(statement);
    if (!['if', 'else', 'endif'].includes(statement?.kind ?? '')) inRule = statement === undefined;
    if (statement?.kind === 'assignment' && statement.targets !== undefined) inRule = true;
  }
  return statements;
}

function bodyOf(lines: Iterator<string>): string {
  const body: string[] = [];
  let depth = 1;
  for (let next = lines.next(); !next.done; next = lines.next()) {
    depth += Number(/^ *define\s/.test(next.value)) - Number(/^ *endef\b/.test(next.value));
    if (depth === 0) break;
    body.push(next.value);
  }
  return body.join('\n');
}

/** Nothing for a rule. */
function statementIn(line: string): Statement | undefined {
  if (line === 'else' || line === 'endif') return { kind: line };
  const [, isElse, test, subject = ''] = CONDITIONAL.exec(line) ?? [];
  if (test !== undefined) return { kind: 'if', test, subject, followsElse: isElse !== undefined };
  const [, prefix, paths] = /^([-s]?)include\s+(.*)$/.exec(line) ?? [];
  if (paths !== undefined) return { kind: 'include', paths, isOptional: prefix !== '' };
  if (line.startsWith('.EXPORT_ALL_VARIABLES')) return { kind: 'export', names: '' };

  const [head = '', ...value] = splitOutsideBrackets(line, '=');
  if (value.length > 0) return assignmentOf(head, value.join('=').trim());
  const [, kind, names = ''] = /^(\w+)(?:\s+(.*))?$/.exec(line) ?? [];
  if (kind === 'export' || kind === 'unexport' || kind === 'undefine') return { kind, names };
  return splitOutsideBrackets(line, ':').length > 1 ? undefined : { kind: 'call', text: line };
}

function assignmentOf(head: string, value: string): Assignment | undefined {
  const operator = OPERATOR.exec(head.slice(-3))?.[0] ?? '';
  const [variable = '', ...targets] = splitOutsideBrackets(
    head.slice(0, head.length - operator.length),
    ':',
  ).reverse();
  if (variable.includes(';')) return undefined;
  return {
    kind: 'assignment',
    name: variable.trim().replace(MODIFIERS, ''),
    operator,
    value,
    isExported: /\bexport\s/.test(variable),
    targets: targets.length > 0 ? targets.join(' ') : undefined,
  };
}

export function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '(' || character === '{') depth++;
    else if (character === ')' || character === '}') depth--;
    else if (character === separator && depth <= 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)];
}
