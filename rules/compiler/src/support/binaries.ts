import type { Model, NodeOf, Segment, Term } from '@erlint/sdk';
import { isPlainString } from './segments.js';
import { constantOf } from './shapes.js';

/** Why building a binary must fail. */
export type BinaryFault =
  | {
      readonly kind: 'badBinary' | 'tooShort' | 'unicode' | 'floatSize' | 'segmentSize';
      readonly segment: Segment;
    }
  | { readonly kind: 'unit'; readonly segment: Segment; readonly unit: number; readonly size: number };

const TYPES = new Map([
  ...['integer', 'float', 'binary', 'utf8', 'utf16', 'utf32'].map((type) => [type, type] as const),
  ...['bytes', 'bits', 'bitstring'].map((name) => [name, 'binary'] as const),
]);

export function faultsOf({ segments }: NodeOf<'binary'>, model: Model): BinaryFault[] {
  const mistyped = segments.find((segment) => isMistyped(segment, model));
  if (mistyped) return [{ kind: 'badBinary', segment: mistyped }];
  const faults: BinaryFault[] = [];
  // The compiler builds the binary from the left, for as long as all is known. It tries each character on its own too.
  let isBuilding = true;
  for (const segment of segments) {
    if (isPlainString(segment)) continue;
    const size = segment.size && constantOf(segment.size, model);
    const type = typeOf(segment);
    const value: Term | undefined =
      isBuilding || type.startsWith('utf') ? constantOf(segment.value, model) : undefined;
    isBuilding &&=
      value !== undefined && suits(value, type, segment) && (!segment.size || size?.type === 'integer');
    const fault = value && (isBuilding || type.startsWith('utf')) && faultOf(segment, value, size);
    if (fault) faults.push(fault);
    if (size && (size.type !== 'integer' || size.value < 0n)) faults.push({ kind: 'segmentSize', segment });
    isBuilding &&= faults.length === 0 && !(type === 'float' && value?.type !== 'float');
  }
  return faults;
}

function typeOf({ specifiers }: Segment): string {
  return TYPES.get(specifiers.find(({ name }) => TYPES.has(name))?.name ?? '') ?? 'integer';
}

function suits(value: Term, type: string, segment: Segment): boolean {
  if (segment.value.type === 'string') return type !== 'binary' || segment.value.value === '';
  if (type === 'float') return value.type === 'float' || value.type === 'integer';
  return value.type === (type === 'binary' ? 'binary' : 'integer');
}

/** Only what is written as data counts: no variable and no operator, whatever it gives. */
export function isMistyped(segment: Segment, model: Model): boolean {
  const { value, size } = segment;
  if (
    size &&
    isData(size, model) &&
    size.type !== 'integer' &&
    size.type !== 'char' &&
    size.type !== 'recordIndex'
  )
    return true;
  if (!isData(value, model) || isPlainString(segment)) return false;
  const term = constantOf(value, model);
  const isByteString = value.type === 'string' && size?.type === 'integer' && size.value === 8n;
  return !isByteString && (!term || !suits(term, typeOf(segment), segment));
}

function isData(node: Segment['value'], model: Model): boolean {
  switch (node.type) {
    case 'atom':
    case 'integer':
    case 'float':
    case 'char':
    case 'string':
    case 'list':
    case 'tuple':
    case 'recordIndex':
      return true;
    case 'record':
      return model.shapeOf(node).kind !== 'any';
    case 'map':
      return node.fields.length === 0;
    case 'binary':
      return (
        node.segments.every(({ value, size }) => isData(value, model) && (!size || isData(size, model))) &&
        constantOf(node, model) !== undefined
      );
    default:
      return false;
  }
}

function faultOf(segment: Segment, value: Term, size: Term | undefined): BinaryFault | undefined {
  const { specifiers } = segment;
  const type = typeOf(segment);
  const isBits = specifiers.some(({ name }) => name === 'bits' || name === 'bitstring');
  const unit =
    specifiers.find(({ name }) => name === 'unit')?.value ?? (type === 'binary' && !isBits ? 8 : 1);
  const bits = size?.type === 'integer' ? Number(size.value) * unit : undefined;
  if (type === 'float') {
    return value.type === 'float' && ![16, 32, 64].includes(bits ?? 64)
      ? { kind: 'floatSize', segment }
      : undefined;
  }
  if (type === 'binary' && value.type === 'binary') {
    if (bits !== undefined) return bits > value.bitSize ? { kind: 'tooShort', segment } : undefined;
    return value.bitSize % unit === 0 ? undefined : { kind: 'unit', segment, unit, size: value.bitSize };
  }
  const isNative = specifiers.some(({ name }) => name === 'native');
  if (!type.startsWith('utf') || isNative || segment.value.type === 'string') return undefined;
  const code = value.type === 'integer' ? value.value : -1n;
  return code < 0n || code > 0x10ffffn || (code >= 0xd800n && code <= 0xdfffn)
    ? { kind: 'unicode', segment }
    : undefined;
}
