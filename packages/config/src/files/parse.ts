import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { isObject } from '../objects.js';

/** Allows comments and trailing commas. */
export function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (first !== undefined) {
    throw notValidJson(
      text,
      first.offset,
      printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase(),
    );
  }
  return tree && valueOf(tree, text);
}

/** Refuses a repeated key, whose first value would be lost without a word. */
function valueOf(node: Node, text: string): unknown {
  const { type, children = [] } = node;
  if (type === 'array') return children.map((child) => valueOf(child, text));
  if (type !== 'object') return node.value;
  const entries = new Map<string, unknown>();
  for (const { offset, children: [key, value] = [] } of children) {
    const name = String(key?.value);
    // npm's manifests use "//" for comments.
    if (entries.has(name) && name !== '//')
      throw notValidJson(text, offset, `the key "${name}" is given twice`);
    entries.set(name, value && valueOf(value, text));
  }
  return Object.fromEntries(entries);
}

function notValidJson(text: string, offset: number, cause: string): SyntaxError {
  const lines = text.slice(0, offset).split('\n');
  return notValid('JSON', lines.length, (lines.at(-1)?.length ?? 0) + 1, cause);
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
