import ts from 'typescript';
import type { Generator } from './generator.js';

const ENTRY = 'packages/sdk/src/index.ts';

/** Types that compute other types, whose text tells a rule's author nothing. */
const MACHINERY = new Set(['ValueOf', 'Holes', 'ReportArguments', 'AnyMessages']);

type TypeDeclaration = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

function isTypeDeclaration(node: ts.Node): node is TypeDeclaration {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

/** What the entry exports, and every type of ours that those declarations mention. */
function publicDeclarations(): ts.Node[] {
  const program = ts.createProgram([ENTRY], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const declarationOf = (symbol: ts.Symbol | undefined): ts.Node | undefined =>
    (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      ?.declarations?.[0];

  const file = program.getSourceFile(ENTRY);
  const entry = file && checker.getSymbolAtLocation(file);
  if (!entry) throw new Error(`${ENTRY} is not a module`);
  const found = new Set(checker.getExportsOfModule(entry).flatMap((symbol) => declarationOf(symbol) ?? []));
  for (const declaration of found) {
    ts.forEachChild(declaration, function visit(node: ts.Node): void {
      const mentioned = ts.isIdentifier(node) ? declarationOf(checker.getSymbolAtLocation(node)) : undefined;
      if (mentioned && isTypeDeclaration(mentioned) && !MACHINERY.has(mentioned.name.text))
        found.add(mentioned);
      if (!ts.isBlock(node)) ts.forEachChild(node, visit);
    });
  }
  return [...found].sort((left, right) => nameOf(left).localeCompare(nameOf(right), 'en'));
}

function nameOf(declaration: ts.Node): string {
  return ts.forEachChild(declaration, (child) => (ts.isIdentifier(child) ? child.text : undefined)) ?? '';
}

function commentOf(node: ts.Node): string {
  const comments = ts.getJSDocCommentsAndTags(node).map(({ comment }) => ts.getTextOfJSDocComment(comment));
  return comments.join(' ').replaceAll(/\s+/g, ' ').trim();
}

function withoutModifiers(code: string): string {
  return code.replaceAll(/\b(?:export|readonly) /g, '');
}

/** The value of its `type`, if the declaration is that of a node. */
function nodeTypeOf(declaration: ts.Node): string | undefined {
  if (
    !ts.isInterfaceDeclaration(declaration) ||
    !declaration.heritageClauses?.[0]?.getText().includes('Located')
  ) {
    return undefined;
  }
  return /\btype: '(\w+)'/.exec(declaration.getText())?.[1];
}

function nodeRow(declaration: ts.InterfaceDeclaration): string {
  const members = declaration.members.filter((member) => nameOf(member) !== 'type');
  const fields = members.map((member) => `\`${withoutModifiers(member.getText()).replace(/;$/, '')}\``);
  const notes = members.filter(commentOf).map((member) => `\`${nameOf(member)}\`: ${commentOf(member)}`);
  const cells = [
    `\`${nodeTypeOf(declaration) ?? ''}\``,
    `\`${declaration.name.text}\``,
    fields.join('<br>'),
    [commentOf(declaration), ...notes].filter(Boolean).join('<br>'),
  ];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

function section(declaration: ts.Node): string {
  const whole = declaration.getText();
  const body = ts.isFunctionDeclaration(declaration) ? declaration.body : undefined;
  const code = withoutModifiers(body ? whole.slice(0, -body.getWidth()).trimEnd() : whole);
  return [`### ${nameOf(declaration)}`, commentOf(declaration), `\`\`\`ts\n${code}\n\`\`\``]
    .filter(Boolean)
    .join('\n\n');
}

export default {
  generate() {
    const declarations = publicDeclarations();
    const nodes = declarations.filter(ts.isInterfaceDeclaration).filter(nodeTypeOf);
    const rows = [
      '| `type` | TypeScript | Fields | Notes |',
      '| --- | --- | --- | --- |',
      ...nodes.map(nodeRow).sort(),
    ];
    const page = [
      "<!-- Generated from the SDK's types by npm run generate. -->",
      '# SDK reference',
      'All that `erlint/sdk` exports, and the types that it mentions. Everything is read-only. [The SDK](sdk.md) shows it in use.',
      '## Nodes',
      "A visitor is named after a node's `type`. Every node also has the fields of [Located](#located).",
      ['<!-- prettier-ignore -->', ...rows].join('\n'),
      '## Functions',
      ...declarations.filter((declaration) => !isTypeDeclaration(declaration)).map(section),
      '## Types',
      ...declarations
        .filter((declaration) => isTypeDeclaration(declaration) && !nodeTypeOf(declaration))
        .map(section),
    ];
    return { 'docs/sdk-reference.md': `${page.join('\n\n')}\n` };
  },
} satisfies Generator;
