import {
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  VersionedTextDocumentIdentifier,
  WorkspaceEdit,
  type CodeAction,
  type Command,
  type ExecuteCommandParams,
} from 'vscode-languageserver';

export const APPLY_EDIT = 'erlint.applyEdit';

/** For an editor that takes no edit in a code action. */
export function asCommand(
  { title, edit }: CodeAction,
  { uri, version }: VersionedTextDocumentIdentifier,
): Command {
  return { title, command: APPLY_EDIT, arguments: [{ uri, version }, edit] };
}

/** The edit of such a command, which holds only for the text that it was made for. */
export function editOf(
  { command, arguments: args = [] }: ExecuteCommandParams,
  versionOf: (uri: string) => number | undefined,
): WorkspaceEdit {
  const given: readonly unknown[] = args;
  const [document, edit] = given;
  if (command !== APPLY_EDIT || !VersionedTextDocumentIdentifier.is(document) || !WorkspaceEdit.is(edit))
    throw new ResponseError(ErrorCodes.InvalidParams, `${command} is not a command that erlint gave`);
  if (versionOf(document.uri) !== document.version)
    throw new ResponseError(LSPErrorCodes.ContentModified, 'the file has changed since the fix was offered');
  return edit;
}
