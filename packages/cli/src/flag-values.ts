import { ErlintError, type Level } from '@erlint/core';
import { RELEASES } from '@erlint/otp';
import { FORMAT_NAMES, isFormatName, type FormatName } from './formats/index.js';

function mistake(flag: string, value: string, expected: string): ErlintError {
  return new ErlintError(`${flag} ${value}: expected ${expected}`);
}

export function parseRelease(value: string): number {
  const release = RELEASES.find((number) => String(number) === value);
  if (release === undefined) throw mistake('--otp', value, `one of ${RELEASES.join(', ')}`);
  return release;
}

export function parseFormat(value: string): FormatName {
  if (!isFormatName(value)) throw mistake('--format', value, `one of ${FORMAT_NAMES.join(', ')}`);
  return value;
}

export function parseCount(flag: string, value: string, least: number): number {
  if (!/^\d+$/.test(value) || Number(value) < least)
    throw mistake(flag, value, `a whole number, ${least} or more`);
  return Number(value);
}

export function parseRuleLevel(value: string): [name: string, level: Level] {
  const [, name, word] = /^(.+)=(\w+)$/.exec(value) ?? [];
  const level = (['off', 'warn', 'error'] as const).find((known) => known === word);
  if (name === undefined || level === undefined)
    throw mistake('--rule', value, 'NAME=off, NAME=warn or NAME=error');
  return [name, level];
}
