import type { Release } from '@erlint/otp';
import { formatTerm, type Form, type WrittenNode } from '@erlint/syntax';
import { formToAbstract } from '@erlint/syntax/abstract';
import { printable } from '../text.js';
import { Outline, type Value } from './outline.js';

/** For the trees of every view. */
export const OUTLINES = {
  tree: (forms) =>
    forms
      .flatMap((form) => linesOf(new Outline(form), '', ''))
      .map(asLine)
      .join(''),
  json: (forms) =>
    `${JSON.stringify(
      forms.map((form) => new Outline(form)),
      asJson,
      2,
    )}\n`,
} satisfies Record<string, (forms: readonly WrittenNode[]) => string>;

export function inAbstractFormat(forms: readonly Form[], release: Release): string {
  return forms.map((form) => `${formatTerm(formToAbstract(form, release))}.\n`).join('');
}

function asLine(text: string): string {
  return `${printable(text)}\n`;
}

function asJson(_key: string, value: unknown): unknown {
  if (!(value instanceof Outline)) return value;
  const { type, file, line, column, range, macro, fields } = value;
  return { type, position: { file, line, column }, range, macro, ...Object.fromEntries(fields) };
}

/** A line for the node with its plain fields, then its children, each after the path that leads to it. */
function linesOf(node: Outline, label: string, indent: string): string[] {
  const facts: string[] = [];
  const below: string[][] = [];
  for (const [key, value] of node.fields) {
    const children = nodesIn(value, key);
    for (const [path, child] of children) below.push(linesOf(child, `${path}: `, `${indent}  `));
    if (children.length === 0 && !isEmpty(value)) facts.push(`${key}=${JSON.stringify(value)}`);
  }
  const position = node.column === null ? `@${node.line}` : `@${node.line}:${node.column}`;
  const origin = node.macro === undefined ? [] : [`from ?${node.macro}`];
  return [indent + label + [node.type, ...facts, position, ...origin].join(' '), ...below.flat()];
}

function nodesIn(value: Value, path: string): (readonly [path: string, node: Outline])[] {
  if (value instanceof Outline) return [[path, value]];
  return isList(value) ? value.flatMap((element, index) => nodesIn(element, `${path}[${index}]`)) : [];
}

function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

function isEmpty(value: Value): boolean {
  return value === null || (isList(value) && value.length === 0);
}
