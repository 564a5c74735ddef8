import { Writable } from 'node:stream';
import { VERSION } from '@erlint/core';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocuments,
  type Connection,
} from 'vscode-languageserver/node';
import { capabilitiesFor, clientOf } from './capabilities.js';
import { Checker } from './checker.js';
import { codeActions } from './code-actions.js';
import { asCommand, editOf } from './commands.js';
import { hover } from './hover.js';
import { Lifecycle } from './lifecycle.js';
import { Roots, type ServerOptions } from './roots.js';
import { pathOf } from './uris.js';

/** Serves an editor over standard input and output, until it says to exit. */
export function serve(options: ServerOptions): void {
  const connection = connect();
  const documents = new TextDocuments(TextDocument);
  const roots = new Roots(options, () => checker.checkAll());
  const checker = new Checker(connection, roots);
  let client = clientOf({});

  connection.onInitialize((params) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- some editors send nothing else
    const folders = params.workspaceFolders?.map(({ uri }) => uri) ?? [params.rootUri ?? ''];
    roots.changeFolders(pathsOf(folders), []);
    client = clientOf(params.capabilities);
    return { capabilities: capabilitiesFor(client), serverInfo: { name: 'erlint', version: VERSION } };
  });
  connection.onInitialized(() => {
    if (!client.reportsFolders) return;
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
    if (client.fixes === 'none') return [];
    const file = await checker.checkedWithFixes(textDocument.uri);
    if (file === undefined) return [];
    const actions = await codeActions(file, range, context.only);
    return client.fixes === 'literals' ? actions : actions.map((action) => asCommand(action, file));
  });
  connection.onExecuteCommand(async (params) => {
    await connection.workspace.applyEdit(editOf(params, (uri) => documents.get(uri)?.version));
  });
  connection.onHover(async ({ textDocument, position }) => {
    const file = await checker.checked(textDocument.uri);
    return file ? hover(file, position, client.markup) : null;
  });

  documents.listen(connection);
  connection.listen();
}

function connect(): Connection {
  const writer = new StreamMessageWriter(takeStandardOutput());
  const lifecycle = new Lifecycle(writer);
  process.stdin.on('end', () => process.exit(lifecycle.exitStatus));
  return createConnection(new StreamMessageReader(process.stdin), writer, { messageStrategy: lifecycle });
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
