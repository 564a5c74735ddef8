import { Writable } from 'node:stream';
import { VERSION } from '@erlint/core';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  createConnection,
  TextDocuments,
  TextDocumentSyncKind,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { Checker } from './checker.js';
import { codeActions, FIX_ALL } from './code-actions.js';
import { hover } from './hover.js';
import { Roots, type ServerOptions } from './roots.js';
import { pathOf } from './uris.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  hoverProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves an editor over standard input and output, until it says to exit. */
export function serve(options: ServerOptions): void {
  const connection = createConnection(process.stdin, takeStandardOutput());
  const documents = new TextDocuments(TextDocument);
  const roots = new Roots(options, () => checker.checkAll());
  const checker = new Checker(connection, roots);
  let reportsFolders = false;

  connection.onInitialize((params) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- some editors send nothing else
    const folders = params.workspaceFolders?.map(({ uri }) => uri) ?? [params.rootUri ?? ''];
    roots.changeFolders(pathsOf(folders), []);
    reportsFolders = params.capabilities.workspace?.workspaceFolders === true;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'erlint', version: VERSION } };
  });
  connection.onInitialized(() => {
    if (!reportsFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      roots.changeFolders(pathsOf(added.map(({ uri }) => uri)), pathsOf(removed.map(({ uri }) => uri)));
    });
  });

  documents.onDidChangeContent(({ document }) => checker.update(document));
  documents.onDidClose(({ document }) => checker.close(document.uri));
  // We watch the disk ourselves, but not every file system tells of its changes.
  documents.onDidSave(({ document }) => roots.invalidate(pathsOf([document.uri])));
  connection.onDidChangeWatchedFiles(({ changes }) =>
    roots.invalidate(pathsOf(changes.map(({ uri }) => uri))),
  );

  connection.onCodeAction(async ({ textDocument, range, context }) => {
    const file = await checker.checked(textDocument.uri);
    return file ? codeActions(file, range, context.only) : [];
  });
  connection.onHover(async ({ textDocument, position }) => {
    const file = await checker.checked(textDocument.uri);
    return file ? hover(file, position) : null;
  });

  documents.listen(connection);
  connection.listen();
}

function pathsOf(uris: readonly string[]): string[] {
  return uris.flatMap((uri) => pathOf(uri) ?? []);
}

/** Keeps standard output for the protocol. What a plugin prints goes to standard error, which editors log. */
function takeStandardOutput(): Writable {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return new Writable({ write: (chunk: Buffer, _encoding, done) => void write(chunk, done) });
}
