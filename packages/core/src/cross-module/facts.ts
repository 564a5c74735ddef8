/** Stands for the path of the file itself, which each place among its facts names twice. JSON never holds it bare. */
const OWN_PATH = '\t';

/**
 * What a rule gathered in a file, as text, or nothing at all for `undefined`. Facts always take this form, so that a
 * rule meets the same whether they come from this thread, a worker or the cache.
 */
export function encodeFacts(facts: unknown, path: string): string {
  if (facts === undefined) return '';
  refuseLosses(facts, 0);
  return JSON.stringify(facts).replaceAll(JSON.stringify(path), OWN_PATH);
}

export function decodeFacts(text: string | undefined, path: string): unknown {
  return text ? JSON.parse(text.split(OWN_PATH).join(JSON.stringify(path))) : undefined;
}

/** Deeper than this there is a circle, which `JSON.stringify` names better. */
const MAX_DEPTH = 100;

function refuseLosses(value: unknown, depth: number): void {
  if (typeof value === 'function' || typeof value === 'bigint') refuse(typeof value);
  if (typeof value !== 'object' || value === null) return;
  if (depth === MAX_DEPTH) JSON.stringify(value);
  for (const part of Array.isArray(value) ? value : partsOf(value)) {
    if (typeof part !== 'number' && typeof part !== 'string') refuseLosses(part, depth + 1);
  }
}

function partsOf(value: object): unknown[] {
  if (value instanceof Map || value instanceof Set) refuse(value.constructor.name);
  if ('toJSON' in value) return [];
  if ('source' in value && 'start' in value) {
    throw new TypeError('gather returned a node; keep context.placeOf(node) instead');
  }
  return Object.values(value);
}

function refuse(kind: string): never {
  throw new TypeError(`gather returned a ${kind}, but facts must be plain data, as in JSON`);
}
