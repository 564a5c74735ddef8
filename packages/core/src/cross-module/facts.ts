/**
 * What a rule gathered, as JSON, or nothing at all for `undefined`. Facts always take this form, so that a
 * rule meets the same whether they come from this thread, a worker or the cache.
 */
export function encodeFacts(facts: unknown): string {
  return facts === undefined ? '' : JSON.stringify(facts, refuseLosses);
}

export function decodeFacts(text: string | undefined): unknown {
  return text ? JSON.parse(text) : undefined;
}

function refuseLosses(_key: string, value: unknown): unknown {
  const kind = value instanceof Map || value instanceof Set ? value.constructor.name : typeof value;
  if (kind === 'Map' || kind === 'Set' || kind === 'function' || kind === 'bigint') {
    throw new TypeError(`gather returned a ${kind}, but facts must be plain data, as in JSON`);
  }
  if (typeof value === 'object' && value !== null && 'source' in value && 'start' in value) {
    throw new TypeError('gather returned a node; keep context.placeOf(node) instead');
  }
  return value;
}
