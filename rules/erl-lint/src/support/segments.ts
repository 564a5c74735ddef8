import type { Segment, SegmentSpecifier, Value } from '@erlint/sdk';

interface Traits {
  type?: string;
  unit?: number;
  sign?: string;
  endianness?: string;
}

const TRAITS = ['endianness', 'sign', 'type', 'unit'] as const;

const SPECIFIERS = new Map<string, Traits>([
  ...['integer', 'float', 'binary', 'utf8', 'utf16', 'utf32'].map((type) => [type, { type }] as const),
  ...['big', 'little', 'native'].map((endianness) => [endianness, { endianness }] as const),
  ...['signed', 'unsigned'].map((sign) => [sign, { sign }] as const),
  ['bytes', { type: 'binary', unit: 8 }],
  ['bits', { type: 'binary', unit: 1 }],
  ['bitstring', { type: 'binary', unit: 1 }],
]);

const MAX_UNIT = 256;

export type SegmentType =
  | { readonly fault: undefined; readonly type: string; readonly unit: number | undefined }
  | { readonly fault: 'unknown'; readonly specifier: SegmentSpecifier }
  | { readonly fault: 'conflict'; readonly trait: string; readonly later: Value; readonly earlier: Value }
  | { readonly fault: 'unitWithoutSize' | 'sizedUnicode' };

/** What a segment's specifiers add up to, or the first thing wrong with them. */
export function segmentType({ specifiers, size }: Segment): SegmentType {
  const traits: Traits = {};
  for (const specifier of specifiers) {
    const added = traitsOf(specifier);
    if (added === undefined) return { fault: 'unknown', specifier };
    for (const trait of TRAITS) {
      const [earlier, later] = [traits[trait], added[trait]];
      if (earlier !== undefined && later !== undefined && earlier !== later)
        return { fault: 'conflict', trait, later, earlier };
    }
    Object.assign(traits, added);
  }
  const { type = 'integer', unit } = traits;
  if (type.startsWith('utf') && (size !== undefined || unit !== undefined)) return { fault: 'sizedUnicode' };
  if (type !== 'binary' && size === undefined && unit !== undefined) return { fault: 'unitWithoutSize' };
  return { fault: undefined, type, unit };
}

function traitsOf({ name, value }: SegmentSpecifier): Traits | undefined {
  if (value === undefined) return SPECIFIERS.get(name);
  return name === 'unit' && value >= 1 && value <= MAX_UNIT ? { unit: value } : undefined;
}
