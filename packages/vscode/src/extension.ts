import { commands, workspace, type ExtensionContext } from 'vscode';
import { Supervisor } from './supervisor.js';

let supervisor: Supervisor | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  supervisor = new Supervisor(context.asAbsolutePath('erlint/lib/cli.js'));
  const { log } = supervisor;
  const restart = (): Promise<void> | undefined => supervisor?.restart();
  const lockFiles = workspace.createFileSystemWatcher('**/{package-lock.json,pnpm-lock.yaml,yarn.lock}');
  context.subscriptions.push(
    supervisor,
    commands.registerCommand('erlint.restart', restart),
    commands.registerCommand('erlint.showLog', () => log.show()),
    commands.registerCommand('erlint.fixAll', () =>
      commands.executeCommand('editor.action.sourceAction', { kind: 'source.fixAll.erlint', apply: 'first' }),
    ),
    // Each of these can change which erlint is the one to run.
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('erlint') && restart()),
    lockFiles,
    lockFiles.onDidCreate(restart),
    lockFiles.onDidChange(restart),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  await supervisor?.stop();
}
