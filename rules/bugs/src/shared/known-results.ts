import { formatName, type Expression, type ModuleContext, type Shape } from '@erlint/sdk';
import { followed } from './literals.js';
import { shapeOfOutline, showOutline, type Outline } from './outlines.js';
import { anyOf } from './wording.js';

const ERROR = ['error', 'Reason'];

/** All that these functions of OTP can return. They are those whose way of saying "not found" is easily mixed up. */
// prettier-ignore
const RESULTS: readonly (readonly [functions: string, results: readonly Outline[]])[] = [
  ['lists:keyfind/3', ['tuple()', 'false']],
  ['lists:keysearch/3 lists:search/2', [['value', 'Value'], 'false']],
  ['lists:keytake/3', [['value', 'Tuple', 'Rest'], 'false']],
  ['maps:find/2 dict:find/2 orddict:find/2', [['ok', 'Value'], 'error']],
  ['maps:take/2 dict:take/2 orddict:take/2', [['Value', 'Rest'], 'error']],
  ['gb_trees:lookup/2', [['value', 'Value'], 'none']],
  ['proplists:lookup/2', ['tuple()', 'none']],
  ['queue:peek/1 queue:peek_r/1', [['value', 'Item'], 'empty']],
  ['queue:out/1 queue:out_r/1', [[['value', 'Item'], 'Queue'], ['empty', 'Queue']]],
  ['application:get_env/1 application:get_env/2 application:get_key/2', [['ok', 'Value'], 'undefined']],
  ['os:getenv/1 os:find_executable/1', ['list()', 'false']],
  ['erlang:whereis/1 global:whereis_name/1', ['pid()', 'undefined']],
  ['erlang:cancel_timer/1 erlang:read_timer/1', ['integer()', 'false']],
  ['binary:match/2 binary:match/3', [['Start', 'Length'], 'nomatch']],
  ['re:run/2', [['match', 'Captured'], 'nomatch']],
  ['string:find/2 string:find/3 string:prefix/2', ['list()', 'binary()', 'nomatch']],
  ['code:priv_dir/1 code:lib_dir/1', ['list()', ERROR]],
  ['file:read_file/1 file:open/2 file:consult/1 file:list_dir/1 file:read_file_info/1', [['ok', 'Result'], ERROR]],
  [
    'file:write_file/2 file:write_file/3 file:delete/1 file:rename/2 file:make_dir/1 filelib:ensure_dir/1 ' +
      'gen_tcp:send/2 ssl:send/2',
    ['ok', ERROR],
  ],
  [
    'lists:member/2 lists:keymember/3 lists:any/2 lists:all/2 lists:prefix/2 lists:suffix/2 maps:is_key/2 ' +
      'sets:is_element/2 proplists:is_defined/2 proplists:get_bool/2 ets:member/2 ets:insert_new/2 ' +
      'filelib:is_dir/1 filelib:is_file/1 filelib:is_regular/1',
    ['boolean()'],
  ],
  ['ets:insert/2 ets:delete/1 ets:delete/2 erlang:register/2 erlang:unregister/1', ['true']],
  ['gen_server:cast/2 lists:foreach/2 timer:sleep/1 application:set_env/3 persistent_term:put/2', ['ok']],
  ['io:format/1 io:format/2 gen_server:reply/2 logger:info/2 logger:warning/2 logger:error/2', ['ok']],
  [
    'ets:lookup/2 ets:tab2list/1 ets:match_object/2 lists:reverse/1 lists:map/2 lists:filter/2 lists:sort/1 ' +
      'lists:flatten/1 maps:keys/1 maps:values/1 maps:to_list/1 binary:split/2 binary:split/3 string:tokens/2 ' +
      'io_lib:format/2 filelib:wildcard/1 os:cmd/1',
    ['list()'],
  ],
];
const BY_FUNCTION = new Map(
  RESULTS.flatMap(([names, results]) => names.split(' ').map((name) => [name, results] as const)),
);

export interface Possibilities {
  /** The value has one of these. */
  readonly shapes: readonly Shape[];
  /** Says so, as in `maps:find/2 returns {ok, Value} or error`. */
  readonly fact: string;
}

/** What an expression can give, where its type or the function that it calls tells. The compiler looks at neither. */
export function possibilitiesOf(node: Expression, context: ModuleContext): Possibilities | undefined {
  const { model, resolveCall } = context;
  const origin = followed(node, model);
  const target = origin.type === 'call' ? resolveCall(origin) : undefined;
  const name = target && target.via !== 'local' ? `${target.module}:${target.name}/${target.arity}` : '';
  const results = BY_FUNCTION.get(name);
  if (target && results) {
    return {
      shapes: results.map(shapeOfOutline),
      fact: `${formatName(target)} returns ${anyOf(results.map(showOutline))}`,
    };
  }
  const shape = model.shapeOf(node);
  if (shape.kind !== 'type') return undefined;
  return {
    shapes: [shape],
    fact: `${target ? `${formatName(target)} returns` : 'the value is of the type'} ${shape.type}()`,
  };
}
