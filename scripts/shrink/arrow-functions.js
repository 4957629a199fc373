// Writes the top-level functions of each module as arrows, which take fewer bytes in a game's bundle.
import ts from 'typescript';

function contains(node, test) {
  return test(node) || !!ts.forEachChild(node, (child) => contains(child, test));
}

const needsOwnScope = (node) => node.kind === ts.SyntaxKind.ThisKeyword || node.text === 'arguments';

/**
 * A transformer for TypeScript, to run after the types are gone. An arrow is not hoisted, so a function stays one if
 * anything but a function comes before it and names it.
 */
export function arrowFunctions({ factory: make }) {
  function asArrow(statement, index, all) {
    if (!ts.isFunctionDeclaration(statement) || statement.asteriskToken) return statement;
    const { name, parameters, body, modifiers = [] } = statement;
    const isCalledEarly = all
      .slice(0, index)
      .some((other) => !ts.isFunctionDeclaration(other) && contains(other, ({ text }) => text === name.text));
    if (isCalledEarly || contains(statement, needsOwnScope)) return statement;
    const only = (kind) => modifiers.filter((modifier) => modifier.kind === kind);
    const arrow = make.createArrowFunction(
      only(ts.SyntaxKind.AsyncKeyword),
      undefined,
      parameters,
      undefined,
      undefined,
      body,
    );
    const declaration = make.createVariableDeclaration(name, undefined, undefined, arrow);
    const list = make.createVariableDeclarationList([declaration], ts.NodeFlags.Const);
    return ts.setTextRange(make.createVariableStatement(only(ts.SyntaxKind.ExportKeyword), list), statement);
  }
  return (file) => make.updateSourceFile(file, file.statements.map(asArrow));
}
