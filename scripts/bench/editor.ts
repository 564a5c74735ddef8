import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver-protocol/node';
import { builtCommand } from '../conformance/erlint.js';
import type { Cost } from './sample.js';

/** `erlint lsp` with one file open. */
export class Editor {
  private readonly server;
  private readonly connection: lsp.ProtocolConnection;
  private readonly uri: string;
  private readonly text: string;
  private version = 1;
  private onDiagnostics: ((params: lsp.PublishDiagnosticsParams) => void) | undefined;

  constructor(
    private readonly path: string,
    flags: readonly string[],
    cacheFolder: string,
    /** The workspace: by default, the file's application. */
    private readonly root = dirname(dirname(path)),
  ) {
    this.uri = pathToFileURL(path).href;
    this.text = readFileSync(path, 'utf8');
    const env = { ...process.env, XDG_CACHE_HOME: cacheFolder };
    this.server = spawn(process.execPath, [builtCommand(), 'lsp', ...flags], {
      env,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.connection = lsp.createProtocolConnection(this.server.stdout, this.server.stdin);
    this.connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) =>
      this.onDiagnostics?.(params),
    );
    this.connection.listen();
  }

  async open(): Promise<void> {
    const { connection, uri, version } = this;
    const folder = { name: 'project', uri: pathToFileURL(this.root).href };
    await connection.sendRequest(lsp.InitializeRequest.type, {
      processId: process.pid,
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- the protocol still requires it
      rootUri: null,
      workspaceFolders: [folder],
      capabilities: {},
    });
    const textDocument = { uri, version, languageId: 'erlang', text: this.text };
    await Promise.all([
      this.findings(),
      connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument }),
    ]);
  }

  /** Writes a new last function, with an unused variable, and times the wait for the finding. */
  async edit(): Promise<Cost> {
    const version = ++this.version;
    const line = this.text.split('\n').length - 1;
    const range = lsp.Range.create(line, 0, line + 1, 0);
    const change = { range, text: `added${version}(Unused${version}) -> ok.\n` };
    const start = performance.now();
    const [diagnostics] = await Promise.all([
      this.findings(),
      this.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
        textDocument: { uri: this.uri, version },
        contentChanges: [change],
      }),
    ]);
    const seconds = (performance.now() - start) / 1000;
    if (!JSON.stringify(diagnostics).includes(`Unused${version}`))
      throw new Error('the server missed an edit');
    return { seconds, megabytes: NaN };
  }

  async close(): Promise<void> {
    this.connection.dispose();
    this.server.stdin.end();
    await once(this.server, 'exit');
  }

  private findings(): Promise<lsp.Diagnostic[]> {
    return new Promise((resolve) => {
      this.onDiagnostics = ({ uri, version, diagnostics }) => {
        if (uri === this.uri && version === this.version) resolve(diagnostics);
      };
    });
  }
}
