import { forEachChild, HeaderCache } from '@erlint/syntax';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import t from 'tap';
import { parse, placeOf, textOf } from './parse.js';

const SEED = 20_270_101;

const SCRAPS = [
  ...'" """ \' \\ \\x{ $ ~ ~b % 16# 1.0e # #_ . .. , ; : :: ( ) [ ] { } << >> | || -> <- = ? ?? - + é € \uffff'.split(
    ' ',
  ),
  ...'a X _ 1 fun end case of try catch maybe when -spec -type -record -define( -if( -else -file( -doc'.split(
    ' ',
  ),
  ...[' ', '\n', '\r\n', '.\n'],
];

const FORMS = [
  '-module(m).',
  '-module(other).',
  '-include("a.hrl").',
  '-include("b.hrl").',
  '-define(A, 1).',
  '-define(A, ?B).',
  '-define(B, {?MODULE, ?A}).',
  '-define(B(X, Y), Y + ??X).',
  '-undef(A).',
  '-ifdef(A).',
  '-ifndef(B).',
  '-if(defined(B)).',
  '-elif(?A == 1).',
  '-else.',
  '-endif.',
  '-file("x.erl", 70).',
  '-feature(maybe_expr, disable).',
  '-a(?A).',
  '-doc {file, "b.hrl"}.',
  '-record(r, {a = ?B :: maybe}).',
  'f(#r{a = [H | T]}) when H > 1 -> ?B(g(?LINE), <<T:8/binary>>), ?FUNCTION_NAME.',
  '-spec f(A) -> [1..2 | fun((A) -> #{a := b})] when A :: m:t().',
];

const joined = (items, separator, maxLength) =>
  fc.array(fc.constantFrom(...items), { maxLength, size: 'max' }).map((parts) => parts.join(separator));

const splice = ([text, at, length, scrap]) => {
  const start = at % (text.length + 1);
  return text.slice(0, start) + scrap + text.slice(start + length);
};

const forms = joined(FORMS, '\n', 8);
const texts = fc.oneof(
  joined(SCRAPS, '', 30),
  fc.tuple(forms, fc.nat(), fc.nat(6), joined(SCRAPS, '', 2)).map(splice),
);
const bytes = fc.oneof(
  fc.uint8Array({ maxLength: 200 }),
  texts.chain((text) =>
    fc.constantFrom('utf8', 'utf8', 'latin1', 'utf16le').map((as) => Buffer.from(text, as)),
  ),
);
const options = fc.record({
  release: fc.integer({ min: 25, max: 29 }),
  recoverEncoding: fc.boolean(),
  escript: fc.boolean(),
});

function checkRanges(node) {
  assert.ok(node.start >= 0 && node.start <= node.end && node.end <= node.source.text.length, node.type);
  assert.ok(Number.isInteger(node.source.position(node.at).line));
  forEachChild(node, (child) => {
    assert.ok(child.start >= node.start && child.end <= node.end, `${child.type} lies outside ${node.type}`);
    checkRanges(child);
  });
}

function outline(node) {
  const children = [];
  forEachChild(node, (child) => children.push(outline(child)));
  const value = node.value?.source ? undefined : node.value;
  return [node.type, placeOf(node), textOf(node), value, node.message, children];
}

function summary({ forms, features, written }) {
  const uses = written.macroUses.map((use) => [
    use.name,
    use.start,
    use.definition && textOf(use.definition),
  ]);
  return [forms.map(outline), [...features], uses, written.skipped.map(textOf)];
}

function holds(t, property, numRuns) {
  const result = fc.check(property, { seed: SEED, numRuns });
  t.equal(result.failed, false, `${result.numRuns} runs`, {
    report: fc.defaultReportMessage(result),
    error: result.errorInstance?.message,
  });
}

t.test('any bytes give forms with sound ranges', async (t) => {
  const property = fc.property(bytes, bytes, options, (content, header, settings) => {
    const { forms, written } = parse(content, { ...settings, files: { 'a.hrl': header } });
    assert.equal(forms.at(-1).type, 'eof');
    forms.forEach(checkRanges);
    for (const span of [...written.tokens, ...written.comments, ...written.macroUses, ...written.skipped]) {
      assert.ok(span.start <= span.end && span.end <= span.source.text.length);
    }
  });
  holds(t, property, 4000);
});

t.test('the header cache never changes a result', async (t) => {
  const module = fc.tuple(joined(FORMS, '\n', 3), forms).map((parts) => parts.join('\n-include("a.hrl").\n'));
  const inner = joined(
    FORMS.filter((form) => !form.startsWith('-include')),
    '\n',
    5,
  );
  const steps = fc.array(fc.tuple(module, fc.option(inner, { freq: 2 })), { minLength: 5, maxLength: 5 });
  const outer = fc.tuple(inner, inner).map((parts) => parts.join('\n-include("b.hrl").\n'));
  // The macros of a large header are shared with the module, and those of a small one copied.
  const manyMacros = Array.from({ length: 120 }, (_, index) => `-define(M${index}, 0).\n`).join('');
  const padding = fc.constantFrom('', manyMacros);
  const property = fc.property(padding, outer, inner, steps, (more, a, b, sequence) => {
    const headerCache = new HeaderCache();
    const files = { 'a.hrl': more + a, 'b.hrl': b };
    for (const [text, edit] of sequence) {
      files['b.hrl'] = edit ?? files['b.hrl'];
      assert.deepEqual(summary(parse(text, { files, headerCache })), summary(parse(text, { files })));
    }
  });
  holds(t, property, 300);
});
