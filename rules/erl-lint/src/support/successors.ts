import { show, type ModuleContext, type ProposedFix } from '@erlint/sdk';
import { replacing } from './fixes.js';
import type { ObsoleteCall } from './obsolescence.js';

/** Successors that take the same arguments, but differ in some result, in seeding or in uniqueness. */
const NEAR_ENOUGH: Readonly<Record<string, string>> = {
  'disk_log:inc_wrap_file/1': 'disk_log:next_file',
  'erlang:now/0': 'erlang:timestamp',
  'http_uri:decode/1': 'uri_string:unquote',
  'http_uri:encode/1': 'uri_string:quote',
  'httpd_util:flatlength/1': 'erlang:iolist_size',
  'random:uniform/0': 'rand:uniform',
  'random:uniform/1': 'rand:uniform',
  'rpc:safe_multi_server_call/2': 'rpc:multi_server_call',
  'rpc:safe_multi_server_call/3': 'rpc:multi_server_call',
};

/** Calls the successor of an obsolete function. That is safe where it is a drop-in replacement on every supported release. */
export function callingSuccessor(
  call: ObsoleteCall,
  { model, oldestRelease }: ModuleContext,
): ProposedFix | undefined {
  const { module, name, arity, node, obsolescence } = call;
  const { dropIn, dropInFrom = 0 } = obsolescence;
  const successor = dropIn
    ? `${show(dropIn.module)}:${show(dropIn.name)}`
    : NEAR_ENOUGH[`${module}:${name}/${arity}`];
  // The successor's own module would call itself.
  if (successor === undefined || node.type !== 'call' || successor.startsWith(`${model.name}:`))
    return undefined;
  return replacing(node.callee, successor, dropIn !== undefined && dropInFrom <= oldestRelease);
}
