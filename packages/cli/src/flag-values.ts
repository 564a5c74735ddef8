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

/** `NAME=LEVEL`, or with options as a configuration in JSON has them. */
export function parseRuleSetting(
  value: string,
): [name: string, entry: Level | [Level, Record<string, unknown>]] {
  const [, name, setting = ''] = /^([^=]+)=([^]*)$/.exec(value) ?? [];
  const [word, options = {}, ...rest] = setting.startsWith('[') ? itemsOf(setting) : [setting];
  const level = (['off', 'warn', 'error'] as const).find((known) => known === word);
  const isObject = typeof options === 'object' && options !== null && !Array.isArray(options);
  if (name === undefined || level === undefined || !isObject || rest.length > 0)
    throw mistake(
      '--rule',
      value,
      'NAME=off, NAME=warn, NAME=error, or JSON as in NAME=["warn", {"max": 3}]',
    );
  return [name, setting.includes('{') ? [level, { ...options }] : level];
}

function itemsOf(json: string): unknown[] {
  try {
    return [JSON.parse(json)].flat();
  } catch {
    return [];
  }
}
