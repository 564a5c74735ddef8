import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { bareEnvironment, ERLINT } from '../support/command.js';
import { tempFolder, type Files } from '../support/folder.js';

/** Only a test that fails waits so long. */
const PATIENCE_MS = 60_000;

const MODERN: lsp.ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'source'] } } },
  },
};

/** A server that has been told nothing yet. */
export function startServer(t, flags: string[] = [], command = [process.execPath, ERLINT]) {
  const home = tempFolder(t);
  const server = spawn(command[0], [...command.slice(1), 'lsp', '--stdio', ...flags], {
    cwd: home,
    env: bareEnvironment(home),
  });
  t.teardown(() => server.kill());
  const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
  connection.listen();
  return { server, connection };
}

interface Setup {
  capabilities?: lsp.ClientCapabilities;
  command?: string[];
}

/** Starts `erlint lsp` on a new project and speaks to it as an editor would. Files go by their relative paths. */
export async function startEditor(
  t,
  files: Files,
  flags: string[] = [],
  { capabilities = MODERN, command }: Setup = {},
) {
  const root = tempFolder(t, files);
  const { server, connection } = startServer(t, flags, command);
  const uriOf = (name: string) => pathToFileURL(join(root, name)).href;
  const documents = new Map<string, TextDocument>();
  const published = new Map<string, lsp.PublishDiagnosticsParams>();
  const messages: string[] = [];
  const events = new EventEmitter();

  connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) => {
    published.set(params.uri, params);
    events.emit('published');
  });
  connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => void messages.push(message));
  const { capabilities: offered } = await connection.sendRequest(lsp.InitializeRequest.type, {
    processId: null,
    rootUri: pathToFileURL(root).href,
    capabilities,
  });
  await connection.sendNotification(lsp.InitializedNotification.type, {});

  const documentOf = (name: string) => documents.get(name) ?? assert.fail(`${name} is not open`);

  return {
    root,
    connection,
    offered,
    messages,
    text: (name: string) => documentOf(name).getText(),

    async open(name: string, text = readFileSync(join(root, name), 'utf8')) {
      const textDocument = { uri: uriOf(name), languageId: 'erlang', version: 1, text };
      documents.set(name, TextDocument.create(textDocument.uri, 'erlang', 1, text));
      await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    },

    async edit(name: string, edits: lsp.TextEdit[]) {
      const { uri, version } = documentOf(name);
      const contentChanges = edits.toReversed().map(({ range, newText }) => ({ range, text: newText }));
      TextDocument.update(documentOf(name), contentChanges, version + 1);
      await connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
        textDocument: { uri, version: version + 1 },
        contentChanges,
      });
    },

    replace(name: string, old: string, newText: string) {
      return this.edit(name, [{ range: this.rangeOf(name, old), newText }]);
    },

    rangeOf(name: string, text: string) {
      const document = documentOf(name);
      const start = document.getText().indexOf(text);
      return { start: document.positionAt(start), end: document.positionAt(start + text.length) };
    },

    async close(name: string) {
      documents.delete(name);
      await connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, {
        textDocument: { uri: uriOf(name) },
      });
    },

    /** Waits for diagnostics of the file's present version whose rules, or else messages, match the pattern. */
    async diagnostics(name: string, pattern = /(?:)/) {
      const signal = AbortSignal.timeout(PATIENCE_MS);
      for (;;) {
        const last = published.get(uriOf(name));
        const summary =
          last?.diagnostics.map(({ code, message }) => `${code ?? ''}: ${message}`).join('\n') ?? '';
        if (last && last.version === documents.get(name)?.version && pattern.test(summary))
          return last.diagnostics;
        await once(events, 'published', { signal }).catch(() => {
          throw new Error(`${name} never matched ${pattern}; it has ${JSON.stringify(last)}`);
        });
      }
    },

    async actions(name: string, at: string, only?: string[]) {
      const params = {
        textDocument: { uri: uriOf(name) },
        range: this.rangeOf(name, at),
        context: { diagnostics: [], only },
      };
      return (await connection.sendRequest(lsp.CodeActionRequest.type, params)) as lsp.CodeAction[];
    },

    async apply(name: string, at: string, title: RegExp, only?: string[]) {
      const action = (await this.actions(name, at, only)).find((each) => title.test(each.title));
      if (!action?.edit?.changes) throw new Error(`no action like ${title} at ${at}`);
      await this.edit(name, action.edit.changes[uriOf(name)]);
    },

    hover(name: string, at: string) {
      return connection.sendRequest(lsp.HoverRequest.type, {
        textDocument: { uri: uriOf(name) },
        position: this.rangeOf(name, at).start,
      });
    },

    /** Gives the server's exit status. */
    async quit() {
      await connection.sendRequest(lsp.ShutdownRequest.type);
      await Promise.all([once(server, 'exit'), connection.sendNotification(lsp.ExitNotification.type)]);
      return server.exitCode;
    },
  };
}
