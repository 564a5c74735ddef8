import { languages, LanguageStatusSeverity, window, workspace, type Disposable } from 'vscode';
import { LanguageClient, State, TransportKind, type ServerOptions } from 'vscode-languageclient/node';
import { chooseServer, type Server } from './server.js';

/** Another extension may know a file of terms by another language. The server passes over what is not its business. */
const DOCUMENTS = [
  { scheme: 'file', language: 'erlang' },
  { scheme: 'file', pattern: '**/*.{erl,hrl,escript,config,app.src}' },
];

/** Keeps one server running for the window, and says in the status bar which it is. */
export class Supervisor implements Disposable {
  readonly log = window.createOutputChannel('erlint', { log: true });
  readonly #status = languages.createLanguageStatusItem('erlint', DOCUMENTS);
  readonly #bundled: string;
  #client: LanguageClient | undefined;
  #queue = Promise.resolve();

  constructor(bundled: string) {
    this.#bundled = bundled;
    this.#status.name = this.#status.text = 'erlint';
    this.#status.command = { title: 'Show Log', command: 'erlint.showLog' };
  }

  restart(): Promise<void> {
    return (this.#queue = this.stop().then(() => this.#start()));
  }

  stop(): Promise<void> {
    return (this.#queue = this.#queue.then(async () => {
      const client = this.#client;
      this.#client = undefined;
      // One that never started, or hangs, refuses to stop, and must not keep the next from starting.
      await client?.dispose().catch((error: unknown) => this.log.warn(String(error)));
    }));
  }

  dispose(): void {
    this.#status.dispose();
    this.log.dispose();
  }

  async #start(): Promise<void> {
    const settings = workspace.getConfiguration('erlint');
    const server = chooseServer({
      isTrusted: workspace.isTrusted,
      folders: workspace.workspaceFolders?.map(({ uri }) => uri.fsPath) ?? [],
      settings: { path: settings.get('path', ''), args: settings.get('args', []) },
      bundled: this.#bundled,
    });
    this.log.info(`Starting ${[server.path, ...server.args].join(' ')}`);
    const options = {
      documentSelector: DOCUMENTS,
      outputChannel: this.log,
      diagnosticCollectionName: 'erlint',
    };
    const client = (this.#client = new LanguageClient('erlint', 'erlint', optionsFor(server), options));
    client.onDidChangeState(() => this.#show(client, server));
    await client.start().catch((error: unknown) => this.log.error(String(error)));
    this.#show(client, server);
  }

  #show({ state, initializeResult }: LanguageClient, { description }: Server): void {
    const isDown = state !== State.Running && state !== State.Starting;
    const whenUp = workspace.isTrusted ? LanguageStatusSeverity.Information : LanguageStatusSeverity.Warning;
    this.#status.text = `erlint ${isDown ? 'is not running' : (initializeResult?.serverInfo?.version ?? '')}`;
    this.#status.detail = description;
    this.#status.severity = isDown ? LanguageStatusSeverity.Error : whenUp;
  }
}

function optionsFor({ kind, path, args }: Server): ServerOptions {
  const common = { args: [...args], transport: TransportKind.stdio };
  return kind === 'script' ? { ...common, module: path } : { ...common, command: path };
}
