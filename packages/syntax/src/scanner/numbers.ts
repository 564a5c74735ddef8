import { tagged } from '../problems/fault.js';
import { integer } from '../terms/term.js';
import { Code, digitValue, isNameCharacter } from './characters.js';
import { Kind } from './kinds.js';
import type { Scanner } from './scanner.js';

/** About where the runtime gives up with `system_limit`. */
const MAX_INTEGER_BITS = 4_194_240;
const MAX_FLOAT_BITS = 1024;
/** So many digits fit a double exactly, in any base. */
const EXACT_DIGITS = 10;

const smallIntegers = Array.from({ length: 256 }, (_, value) => BigInt(value));

/** Scans an integer or a float, and returns where it ends. */
export function scanNumber(scanner: Scanner, start: number): number {
  const end = skipDigits(scanner, start, 10);
  if (scanner.codeAt(end) === Code.Hash) return scanBased(scanner, start, end);
  if (startsFraction(scanner, end, 10)) return scanDecimalFloat(scanner, start, end);
  return finishInteger(scanner, start, start, end, 10);
}

function scanBased(scanner: Scanner, start: number, hash: number): number {
  const written = integerValue(scanner, start, hash, 10) ?? scanner.illegal('base', start, hash);
  if (written < 2n || written > 36n) scanner.fail(tagged('base', integer(written)), start, hash);
  const base = Number(written);
  const end = skipDigits(scanner, hash + 1, base);
  if (scanner.syntax.basedFloats && startsFraction(scanner, end, base)) {
    return scanBasedFloat(scanner, start, hash + 1, end, base);
  }
  return finishInteger(scanner, start, hash + 1, end, base);
}

function finishInteger(scanner: Scanner, start: number, digits: number, end: number, base: number): number {
  if (scanner.codeAt(end) === Code.Period && runsIntoName(scanner, end + 1))
    scanner.illegal('float', start, end);
  const value =
    digits === end || runsIntoName(scanner, end) ? undefined : integerValue(scanner, digits, end, base);
  scanner.tokens.push(Kind.Integer, value ?? scanner.illegal('integer', start, end), start, end);
  return end;
}

function scanDecimalFloat(scanner: Scanner, start: number, point: number): number {
  const end = skipExponent(scanner, skipDigits(scanner, point + 1, 10), 'e');
  const value = runsIntoName(scanner, end) ? NaN : Number(digitsBetween(scanner, start, end));
  return finishFloat(scanner, start, end, value);
}

function scanBasedFloat(
  scanner: Scanner,
  start: number,
  digits: number,
  point: number,
  base: number,
): number {
  const fractionEnd = skipDigits(scanner, point + 1, base);
  if (runsIntoName(scanner, fractionEnd)) scanner.illegal('float', start, fractionEnd);
  const end = skipExponent(scanner, fractionEnd, '#e');
  const whole = digitsBetween(scanner, digits, point);
  const fraction = digitsBetween(scanner, point + 1, fractionEnd);
  const exponent = end === fractionEnd ? '0' : digitsBetween(scanner, fractionEnd + 2, end);
  const value = basedFloatValue(whole, fraction, exponent, base);
  if (!Number.isFinite(value)) {
    if (base === 10) scanner.countsFrom = fractionEnd;
    else scanner.hasCrashed = true;
  }
  return finishFloat(scanner, start, end, value);
}

function basedFloatValue(whole: string, fraction: string, exponent: string, base: number): number {
  if (base === 10) return whole === '' ? NaN : Number(`${whole}.${fraction}e${exponent}`);
  let places = fraction.length;
  while (places > 1 && fraction[places - 1] === '0') places--;
  const digits = withoutLeadingZeros(whole + fraction.slice(0, places));
  const significand = digits.length > MAX_FLOAT_BITS ? Infinity : Number(parseDigits(digits, base));
  return significand * base ** (Number.parseInt(exponent, 10) - places);
}

function finishFloat(scanner: Scanner, start: number, end: number, value: number): number {
  if (!Number.isFinite(value)) scanner.illegal('float', start, end);
  scanner.tokens.push(Kind.Float, value, start, end);
  return end;
}

/** An underscore counts only between two digits. */
function skipDigits(scanner: Scanner, start: number, base: number): number {
  for (let end = start; ; end++) {
    const code = scanner.codeAt(end);
    if (digitValue(code) < base) continue;
    if (code !== Code.Underscore || end === start || digitValue(scanner.codeAt(end + 1)) >= base) return end;
  }
}

function skipExponent(scanner: Scanner, start: number, mark: string): number {
  const sign = start + mark.length;
  if (scanner.text.slice(start, sign).toLowerCase() !== mark) return start;
  const isSigned = scanner.text[sign] === '+' || scanner.text[sign] === '-';
  return skipDigits(scanner, isSigned ? sign + 1 : sign, 10);
}

function startsFraction(scanner: Scanner, offset: number, base: number): boolean {
  return scanner.codeAt(offset) === Code.Period && digitValue(scanner.codeAt(offset + 1)) < base;
}

/** The compiler minds only ASCII here. */
function runsIntoName(scanner: Scanner, offset: number): boolean {
  const code = scanner.codeAt(offset);
  return scanner.syntax.strictNumberEnds && code >= 0 && code < 0x80 && isNameCharacter(code);
}

function digitsBetween(scanner: Scanner, start: number, end: number): string {
  return scanner.text.slice(start, end).replaceAll('_', '');
}

function withoutLeadingZeros(digits: string): string {
  return digits.replace(/^0+(?=.)/, '');
}

function integerValue(scanner: Scanner, start: number, end: number, base: number): bigint | undefined {
  if (end - start > EXACT_DIGITS) {
    const digits = withoutLeadingZeros(digitsBetween(scanner, start, end));
    return digits.length * Math.log2(base) > MAX_INTEGER_BITS ? undefined : parseDigits(digits, base);
  }
  let value = 0;
  for (let offset = start; offset < end; offset++) {
    const code = scanner.text.charCodeAt(offset);
    if (code !== Code.Underscore) value = value * base + digitValue(code);
  }
  return (value < smallIntegers.length ? smallIntegers[value] : undefined) ?? BigInt(value);
}

/** Halving the digits keeps a very long number from taking quadratic time. */
function parseDigits(digits: string, base: number): bigint {
  if (digits.length <= EXACT_DIGITS) return BigInt(Number.parseInt(digits, base));
  if (base === 10) return BigInt(digits);
  if (base === 16) return BigInt(`0x${digits}`);
  const half = digits.length >> 1;
  const high = parseDigits(digits.slice(0, -half), base);
  return high * BigInt(base) ** BigInt(half) + parseDigits(digits.slice(-half), base);
}
