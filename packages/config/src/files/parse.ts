import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { isObject } from '../objects.js';

const BYTE_ORDER_MARK = /^\uFEFF/;

/** Allows a byte-order mark, comments and trailing commas. */
export function parseJson(content: string): unknown {
  const text = content.replace(BYTE_ORDER_MARK, '');
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (first === undefined) return value;
  const lines = text.slice(0, first.offset).split('\n');
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw notValid('JSON', lines.length, (lines.at(-1)?.length ?? 0) + 1, cause);
}

export async function parseYaml(content: string): Promise<unknown> {
  const { load, YAMLException } = await import('js-yaml');
  try {
    return load(content) ?? undefined;
  } catch (error) {
    if (!(error instanceof YAMLException) || !isObject(error.mark)) throw error;
    throw notValid('YAML', error.mark.line + 1, error.mark.column + 1, error.reason);
  }
}

/** For a file whose name does not tell. */
export function parseJsonOrYaml(content: string): unknown {
  return /^\s*[{/]/.test(content) ? parseJson(content) : parseYaml(content);
}

function notValid(format: string, line: number, column: number, cause: string): SyntaxError {
  return new SyntaxError(`not valid ${format} at line ${line}, column ${column}: ${cause}`);
}
