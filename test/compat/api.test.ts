import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import {
  anno,
  formatError,
  formatTerm,
  isGuardTest,
  mapAnno,
  module,
  parseExpression,
  parseForms,
  parseTerm,
} from 'erlint/compat';
import t from 'tap';
import { bareEnvironment } from '../support/command.js';
import { codeBlocks } from '../support/docs.js';
import { REPOSITORY, tempFolder } from '../support/folder.js';

function lines(groups = []) {
  return groups.flatMap(({ file, infos }) =>
    infos.map(
      ({ location, module, descriptor }) => `${file}:${location} ${module} ${formatTerm(descriptor)}`,
    ),
  );
}

t.test('the examples of the manual print what it says', async (t) => {
  const outputs = codeBlocks('docs/compat-api.md', { language: 'text' });
  const options = { cwd: REPOSITORY, env: bareEnvironment(REPOSITORY), encoding: 'utf8' } as const;
  for (const [index, { code, heading }] of codeBlocks('docs/compat-api.md', { language: 'js' }).entries()) {
    const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code], options);
    t.equal(printed, outputs[index].code, heading);
  }
});

t.test('a clean module is ok, and has no errors key', async (t) => {
  t.strictSame(module(parseForms('-module(m).\n-export([f/0]).\nf() -> ok.')), { ok: true, warnings: [] });
});

t.test('findings are grouped by file, in the order met', async (t) => {
  const { errors, warnings } = module(
    `{attribute,1,module,m}.
     {attribute,1,file,{"z.hrl",1}}.
     {function,5,f,0,[{clause,5,[],[],[{var,{6,3},'A'},{var,[{file,"a.yrl"},{location,9}],'B'}]}]}.
     {attribute,2,file,{"m.erl",2}}.
     {error,{3,epp,{undefined,'X',none}}}.
     {warning,{none,my_generator,slow}}.`,
    'm.erl',
  );
  t.same(lines(errors), [
    "z.hrl:6,3 erl_lint {unbound_var,'A'}",
    "m.erl:3 epp {undefined,'X',none}",
    "a.yrl:9 erl_lint {unbound_var,'B'}",
  ]);
  t.same(lines(warnings), ['z.hrl:5 erl_lint {unused_function,{f,0}}', 'm.erl:none my_generator slow']);
});

t.test('options, features and the release decide what is found', async (t) => {
  const found = (source, options, settings) => {
    const { errors, warnings } = module(
      parseForms(`-module(m). -export([f/1]). ${source}`),
      'm',
      options,
      settings,
    );
    return [...lines(errors), ...lines(warnings)].map((line) => /erl_lint \{?(\w+)/.exec(line)[1]);
  };
  t.same(found('f(X) -> ok.', ['nowarn_unused_vars']), []);
  t.same(found('f(X) -> X.', [parseTerm('warn_missing_spec')]), ['missing_spec']);
  t.same(found('f(X) when max(X, 1) > 1 -> X.', [], { otp: 25 }), ['illegal_guard_expr']);
  t.same(found('f(X) when max(X, 1) > 1 -> X.', [], { otp: 27 }), []);
  t.same(found('f(L) -> [Y || X <- L, Y = X].', []), ['compr_assign']);
  t.same(found('f(L) -> [Y || X <- L, Y = X].', ['{features,[compr_assign]}']), []);
  t.same(found('f(_) -> erlang:now().', []), ['deprecated'], 'a rule that has a fix needs no text');
  t.throws(() => module([], 'm', [], { otp: 24 }), RangeError);
});

t.test('no parse transform is applied', async (t) => {
  const forms = parseForms(
    '-module(m).\n-include_lib("eunit/include/eunit.hrl").\none_test() -> ok.',
    'm.erl',
  );
  t.same(lines(module(forms).warnings), ['m.erl:3,1 erl_lint {unused_function,{one_test,0}}']);
});

t.test('generated code gets errors but no warnings', async (t) => {
  const generated = '[{generated,true},{location,2}]';
  const { errors, warnings } = module(`
    {attribute,1,module,m}.
    {function,${generated},f,2,[{clause,2,[{var,${generated},'A'},{var,2,'B'}],[],[{var,-2,'C'}]}]}.`);
  t.same(lines(errors), ["nofile:2 erl_lint {unbound_var,'C'}"]);
  t.same(lines(warnings), ["nofile:2 erl_lint {unused_var,'B'}"]);
});

t.test('mistakes that no source text can make', async (t) => {
  const nullary = "{type,2,'fun',[{type,2,product,[]},{atom,2,ok}]}";
  const unary = "{function,3,f,1,[{clause,3,[{var,3,'_'}],[],[{nil,3}]}]}.";
  const type = (definition) => `{attribute,2,type,{t,${definition},[]}}.`;
  const oldField = '{typed_record_field,{record_field,2,{atom,2,a}},{atom,2,b}}';
  const cases = [
    [`{attribute,2,callback,{{f,1},[${nullary}]}}.`, 'callback_wrong_arity'],
    [`{attribute,2,spec,{{f,1},[${nullary}]}}. ${unary}`, 'spec_wrong_arity'],
    [type("{type,2,'fun',[{atom,2,a},{atom,2,b}]}"), "{type_syntax,'fun'}"],
    [type('{type,2,record,[{integer,2,1}]}'), '{type_syntax,record}'],
    [type('{float,2,1.5}'), '{type_syntax,integer}'],
    [`{attribute,1,type,{{record,r},[${oldField}],[]}}.`, 'old_abstract_code'],
  ];
  for (const [forms, descriptor] of cases) {
    t.same(lines(module(`{attribute,1,module,m}. ${forms}`).errors), [`nofile:2 erl_lint ${descriptor}`]);
    t.not(formatError(descriptor), descriptor, 'and it has a message');
  }
});

t.test('malformed input says what is wrong and where', async (t) => {
  const withBody = (body) => () =>
    module(`{attribute,1,module,m}. {function,2,f,0,[{clause,2,[],[],${body}}]}.`);
  t.throws(
    withBody('[{bogus,3}]'),
    new TypeError('form 2 is malformed: expected an expression, found {bogus,3}'),
  );
  t.throws(withBody('[]'), /expected a list that is not empty/);
  t.throws(withBody('[{atom,here,a}]'), /with an annotation in second place, found \{atom,here,a\}/);
  t.throws(withBody("[{op,3,'**',{nil,3},{nil,3}}]"), /expected an operator/);
  t.throws(() => module('{function,1,f,1,[{clause,1,[],[],[{nil,1}]}]}.'), /a clause with 1 pattern,/);
  t.throws(() => module('{attribute,1,\nmodule m}.'), { name: 'SyntaxError', message: /^2:8: / });
  t.throws(() => module([{ type: 'tuple', elements: [{ type: 'integer', value: 1 }] }]), /expected a term/);
  t.throws(() => module(undefined), /expected an array or a string/);
  t.throws(() => parseExpression('1 +'), SyntaxError);
  t.throws(() => parseExpression('1, 2'), SyntaxError);
});

t.test('a long list survives writing, reading and mapping', async (t) => {
  const forms = parseForms(`-module(m). -export([f/0]). f() -> [${'1,'.repeat(30_000)}Last].`);
  const moved = forms.map((form) => mapAnno((each) => anno.setLocation(7, each), form));
  const text = moved.map((form) => `${formatTerm(form)}.\n`).join('');
  t.same(lines(module(text).errors), ["nofile:7 erl_lint {unbound_var,'Last'}"]);
});

t.test('parseForms reads headers, and leaves what it cannot parse as a form', async (t) => {
  const folder = tempFolder(t, { 'inc/h.hrl': '-define(V, 1).\n' });
  const options = [`{i,${JSON.stringify(join(folder, 'inc'))}}`];
  const forms = parseForms('-include("h.hrl").\nf() -> ?V.\ng( -> 1.', 'm.erl', options);
  t.equal(formatTerm(forms[3]), '{function,{2,1},f,0,[{clause,{2,1},[],[],[{integer,{2,9},1}]}]}');
  t.match(formatTerm(forms[4]), /^\{error,\{\{3,4\},erl_parse,/);
});

t.test('mapAnno leaves alone what only looks like a node', async (t) => {
  const moved = (text) => formatTerm(mapAnno(() => 9, text));
  t.equal(moved('{attribute,1,export,[{f,1}]}'), '{attribute,9,export,[{f,1}]}');
  t.equal(
    moved("{attribute,1,spec,{{f,0},[{type,1,'fun',[]}]}}"),
    "{attribute,9,spec,{{f,0},[{type,9,'fun',[]}]}}",
  );
  t.equal(moved('{bin_element,1,{nil,1},default,[{unit,8}]}'), '{bin_element,9,{nil,9},default,[{unit,8}]}');
  t.equal(moved("{'fun',1,{function,f,1}}"), "{'fun',9,{function,f,1}}");
});

t.test('formatError words the descriptors of each module', async (t) => {
  t.match(formatError('{undefined_function,{f,1}}'), 'f/1');
  t.match(formatError(parseTerm("{undefined,'NAME',none}"), 'epp'), '?NAME');
  t.equal(formatError('{not_known,1}'), '{not_known,1}');
});

t.test('isGuardTest', async (t) => {
  const tests = ['X > 1 andalso is_atom(Y)', 'atom(X)', 'erlang:abs(X)', '#{a => X}', '<<X:8>>', 'R#r.f'];
  const others = ['f(X)', 'not atom(X)', 'X = 1', 'A ++ B', 'P ! m', 'fun() -> ok end', '[X || X <- L]'];
  t.same(
    [...tests, ...others].filter((text) => isGuardTest(parseExpression(text))),
    tests,
  );
  t.notOk(isGuardTest(parseExpression('min(A, B)'), { otp: 25 }));
});

t.test('annotations', async (t) => {
  const written = (annotation) => formatTerm(anno.toTerm(annotation));
  const rich = anno.setRecord(true, anno.setFile('f.erl', anno.setText('ab', anno.new([2, 3]))));
  const readers = ['line', 'column', 'location', 'endLocation', 'file', 'text', 'generated', 'record'];
  t.equal(written(rich), '[{record,true},{file,"f.erl"},{text,"ab"},{location,{2,3}}]');
  t.strictSame(anno.fromTerm(anno.toTerm(rich)), rich);
  t.strictSame(
    readers.map((name) => anno[name](rich)),
    [2, 3, [2, 3], [2, 5], 'f.erl', 'ab', false, true],
  );
  t.strictSame([anno.column(4), anno.endLocation(4), anno.file(4)], [undefined, undefined, undefined]);
  t.same(anno.setLine(5, anno.new([2, 3])), [5, 3]);
  t.same(anno.endLocation(anno.setEndLocation([8, 1], rich)), [8, 1]);
  t.equal(anno.endLocation(anno.setText('a\nb', 1)), 2);
  t.equal(anno.setGenerated(false, anno.setGenerated(true, 7)), 7);
  t.equal(written(anno.fromTerm(parseTerm('-7'))), '[{generated,true},{location,7}]');

  const others = [
    -1,
    1.5,
    [1, 0],
    [],
    null,
    {},
    { location: 1, generated: false },
    { location: 1, other: 1 },
  ];
  t.ok([0, [1, 1], rich].every(anno.isAnno));
  t.notOk(others.some(anno.isAnno));
  t.throws(() => anno.new(-1), TypeError);
  t.throws(() => anno.setFile(1, 1), TypeError);
  t.throws(() => anno.line('1'), TypeError);
  t.throws(() => anno.fromTerm(parseTerm('[{file,"f"}]')), TypeError);
});

t.test('terms are written as Erlang writes them', async (t) => {
  const rewrite = (text) => formatTerm(parseTerm(text));
  const numbers = ['1.0e3', '100.0', '0.0001', '-0.0', '9.007199254740992e15'];
  const texts = ["'B c'", "'end'", '"é\\n"', '[97,1000]', '<<"é"/utf8>>', '<<207,168>>', '<<97,1:3>>'];
  for (const text of [...numbers, ...texts, '[a|b]', 'fun a:b/1']) t.equal(rewrite(text), text);
  t.equal(rewrite('[104,105]'), '"hi"');
  t.equal(rewrite('""'), '[]');
  t.equal(rewrite('#{a => 1, 1.0 => x, 2 => y, a => 3}'), '#{2 => y,1.0 => x,a => 3}');
  t.equal(rewrite('<<258:12/little, 1.5:16/float, "é"/utf16>>'), '<<2,19,224,0,14,9:4>>');
  t.equal(rewrite('{maybe, else}'), "{'maybe','else'}");
});

t.test('constants have the values that Erlang gives them', async (t) => {
  const holds = (test) => parseForms(`-if(${test}).\n-yes(1).\n-endif.`).length === 3;
  const truths = [
    '-7 div 2 =:= -3 andalso -7 rem 2 =:= -1 andalso -7 bsr 1 =:= -4 andalso 6 / 3 =:= 2.0',
    '1 == 1.0 andalso 1 =/= 1.0 andalso #{1 => a} /= #{1.0 => a}',
    '9 < a andalso a < {} andalso {z} < {a, a} andalso {a, a} < #{} andalso #{} < [] andalso [] < <<>>',
    '"ab" =:= [$a | "b"] andalso [a | b] < [a, b] andalso tl("a") =:= []',
    'round(-2.5) =:= -3 andalso bit_size(<<1:3, "é"/utf8>>) =:= 19',
    'map_get(a, (#{a => 1})#{a := 2}) =:= 2 andalso binary_part(<<"abc">>, 3, -2) =:= <<"bc">>',
    'true orelse 1 div 0',
  ];
  t.same(truths.filter(holds), truths);
  const failures = [
    '1 div 0',
    '1.0e308 * 10',
    'hd([])',
    '1 and true',
    '1 bsl 10000000000',
    '<<0:(1 bsl 40)>>',
  ];
  t.same(
    failures.filter((expression) => holds(`(${expression}) =/= none`)),
    [],
    'what would raise, or is too large, has none',
  );
});
