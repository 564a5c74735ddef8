import { once } from 'node:events';
import t from 'tap';
import * as lsp from 'vscode-languageserver-protocol/node';
import { moduleWith } from '../config/samples.js';
import { startEditor, startServer } from './editor.js';

const M = 'src/m.erl';
const FILES = { [M]: moduleWith('m', 'f(Spare) -> ok.') };
const INITIALIZE = { processId: null, rootUri: null, capabilities: {} };
const HOVER = { textDocument: { uri: 'file:///m.erl' }, position: { line: 0, character: 0 } };

t.test('requests are served only between initialize and shutdown', async (t) => {
  const { server, connection } = startServer(t);
  const { ServerNotInitialized, InvalidRequest } = lsp.ErrorCodes;
  const published: unknown[] = [];
  connection.onNotification('textDocument/publishDiagnostics', (params) => void published.push(params));
  const textDocument = { ...HOVER.textDocument, languageId: 'erlang', version: 1, text: 'oops' };

  await connection.sendNotification('textDocument/didOpen', { textDocument });
  await t.rejects(connection.sendRequest('textDocument/hover', HOVER), { code: ServerNotInitialized });
  await t.rejects(connection.sendRequest('shutdown'), { code: ServerNotInitialized });
  await connection.sendRequest('initialize', INITIALIZE);
  await t.rejects(connection.sendRequest('initialize', INITIALIZE), { code: InvalidRequest });
  t.equal(await connection.sendRequest('textDocument/hover', HOVER), null);
  t.same(published, [], 'a notification that comes too early is dropped');

  await connection.sendRequest('shutdown');
  await t.rejects(connection.sendRequest('textDocument/hover', HOVER), { code: InvalidRequest });
  server.stdin.end();
  t.same(await once(server, 'exit'), [0, null]);
});

t.test('exit without shutdown is a failure', async (t) => {
  const { server, connection } = startServer(t);
  await Promise.all([once(server, 'exit'), connection.sendNotification('exit')]);
  t.equal(server.exitCode, 1);
});

t.test('an editor that offers nothing gets plain text and no actions', async (t) => {
  const editor = await startEditor(t, FILES, [], { capabilities: {} });
  await editor.open(M);
  const { contents } = await editor.hover(M, 'Spare');
  t.match(contents, { kind: 'plaintext', value: /^unused-vars\n\n\S/ });
  t.notMatch(contents.value, /^(```|# )/m);
  t.equal(editor.offered.codeActionProvider, undefined);
  t.same(await editor.actions(M, 'Spare'), []);
});

t.test('an editor that takes no literals gets its fixes as commands', async (t) => {
  const editor = await startEditor(t, FILES, [], { capabilities: { workspace: { applyEdit: true } } });
  editor.connection.onRequest('workspace/applyEdit', async ({ edit }) => {
    await editor.edit(M, Object.values<lsp.TextEdit[]>(edit.changes)[0]);
    return { applied: true };
  });
  const execute = (command: object) => editor.connection.sendRequest('workspace/executeCommand', command);
  await editor.open(M);
  const actions = await editor.actions(M, 'Spare');
  t.ok(actions.every((action) => lsp.Command.is(action) && !('edit' in action)));

  await execute(actions[0]);
  t.match(editor.text(M), 'f(_Spare)');
  await t.rejects(execute(actions[0]), { code: lsp.LSPErrorCodes.ContentModified });
  await t.rejects(execute({ command: 'other' }), { code: lsp.ErrorCodes.InvalidParams });
});
