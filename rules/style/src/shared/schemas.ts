export function optionsOf<const Properties extends object>(
  properties: Properties,
): { type: 'object'; additionalProperties: false; properties: Properties } {
  return { type: 'object', additionalProperties: false, properties };
}

export interface Described<Default> {
  description: string;
  default: Default;
}

export function limit(
  description: string,
  byDefault: number,
): Described<number> & { type: 'integer'; minimum: 0 } {
  return { description, type: 'integer', minimum: 0, default: byDefault };
}

export function flag(
  description: string,
  byDefault: boolean = false,
): Described<boolean> & { type: 'boolean' } {
  return { description, type: 'boolean', default: byDefault };
}

export function strings(
  description: string,
  byDefault: readonly string[],
): Described<readonly string[]> & { type: 'array'; items: { type: 'string' } } {
  return { description, type: 'array', items: { type: 'string' }, default: byDefault };
}

export function choice<const Values extends readonly [string, ...string[]]>(
  description: string,
  values: Values,
): Described<string> & { enum: Values } {
  return { description, enum: values, default: values[0] };
}

export function regex(description: string): { description: string; type: 'string'; format: 'regex' } {
  return { description, type: 'string', format: 'regex' };
}
