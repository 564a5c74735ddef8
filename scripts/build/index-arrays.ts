import { relative } from 'node:path';
import type { Plugin } from 'esbuild';
import ts from 'typescript';

const { factory } = ts;

/**
 * Has `for … of` and destructuring read arrays by index. Until V8 has optimised a function, an iterator costs a
 * call and an object for each element, and most runs are over by then. The types tell which values are arrays.
 */
export function indexArrays(): Plugin {
  const program = openProgram();
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter();
  const rewritten = new Map<string, string>();

  function rewrite(path: string): string | undefined {
    const source = program.getSourceFile(path);
    const [result] = source ? ts.transform(source, [transformer(checker)]).transformed : [];
    return result && printer.printFile(result);
  }

  return {
    name: 'index-arrays',
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const contents = rewritten.get(path) ?? rewrite(path);
        if (contents === undefined) return undefined;
        rewritten.set(path, contents);
        return { contents, loader: 'ts' };
      });
    },
  };
}

function openProgram(): ts.Program {
  const config: unknown = ts.readConfigFile('tsconfig.json', (path) => ts.sys.readFile(path)).config;
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  return ts.createProgram(
    fileNames.filter((name) => !relative('.', name).startsWith('scripts')),
    options,
  );
}

function transformer(checker: ts.TypeChecker): ts.TransformerFactory<ts.SourceFile> {
  const isArray = (type: ts.Type): boolean =>
    type.isUnion() ? type.types.every(isArray) : checker.isArrayType(type) || checker.isTupleType(type);
  const holdsArray = (node: ts.Node): boolean => isArray(checker.getTypeAtLocation(node));

  return (context) => {
    const visit = (original: ts.Node): ts.Node => {
      const node = ts.visitEachChild(original, visit, context);
      if (ts.isForOfStatement(node) && ts.isForOfStatement(original) && holdsArray(original.expression))
        return indexedLoop(node);
      return ts.isArrayBindingPattern(node) && holdsArray(original) ? indexedPattern(node) : node;
    };
    return (source) => ts.visitEachChild(source, visit, context);
  };
}

/** `for (let array = …, index = 0; index < array.length; index++) { const item = array[index]; … }` */
function indexedLoop(loop: ts.ForOfStatement): ts.Statement {
  const { awaitModifier, initializer, expression, statement } = loop;
  if (awaitModifier || !ts.isVariableDeclarationList(initializer)) return loop;
  const array = factory.createUniqueName('array');
  const index = factory.createUniqueName('index');
  const item = initializer.declarations.map(({ name }) =>
    declaration(name, factory.createElementAccessExpression(array, index)),
  );
  return factory.createForStatement(
    factory.createVariableDeclarationList(
      [declaration(array, expression), declaration(index, factory.createNumericLiteral(0))],
      ts.NodeFlags.Let,
    ),
    factory.createLessThan(index, factory.createPropertyAccessExpression(array, 'length')),
    factory.createPostfixIncrement(index),
    factory.createBlock([
      factory.createVariableStatement(undefined, factory.updateVariableDeclarationList(initializer, item)),
      statement,
    ]),
  );
}

/** `{ 0: first, 1: second }` */
function indexedPattern(pattern: ts.ArrayBindingPattern): ts.BindingPattern {
  if (pattern.elements.some((element) => ts.isBindingElement(element) && element.dotDotDotToken))
    return pattern;
  return factory.createObjectBindingPattern(
    pattern.elements.flatMap((element, index) =>
      ts.isBindingElement(element)
        ? factory.createBindingElement(
            undefined,
            factory.createNumericLiteral(index),
            element.name,
            element.initializer,
          )
        : [],
    ),
  );
}

function declaration(name: ts.BindingName, value: ts.Expression): ts.VariableDeclaration {
  return factory.createVariableDeclaration(name, undefined, undefined, value);
}
