import {
  CodeActionKind,
  MarkupKind,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { FIX_ALL } from './code-actions.js';
import { APPLY_EDIT } from './commands.js';

/** What the editor said that it can take. */
export interface Client {
  readonly markup: MarkupKind;
  /** As edits, as commands that have the server send the edit, or not at all. */
  readonly fixes: 'literals' | 'commands' | 'none';
  readonly reportsFolders: boolean;
}

export function clientOf({ textDocument, workspace }: ClientCapabilities): Client {
  const takesMarkdown = textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown);
  const withoutLiterals = workspace?.applyEdit ? 'commands' : 'none';
  return {
    markup: takesMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
    fixes: textDocument?.codeAction?.codeActionLiteralSupport ? 'literals' : withoutLiterals,
    reportsFolders: workspace?.workspaceFolders === true,
  };
}

const FOR_FIXES: Record<Client['fixes'], ServerCapabilities> = {
  literals: { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] } },
  commands: { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDIT] } },
  none: {},
};

export function capabilitiesFor({ fixes }: Client): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    ...FOR_FIXES[fixes],
    hoverProvider: true,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
