// Writes the top-level functions of each module as arrows, and its classes as expressions, which take fewer bytes in a
// game's bundle. A minifier keeps a letter for the name of a declared class, so its methods differ from like functions.
import ts from 'typescript';

function contains(node, test) {
  return test(node) || !!ts.forEachChild(node, (child) => contains(child, test));
}

/** A key that is spelled alike, as in a class's theme defaults, does not count. */
function names(node, name) {
  if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name)) return names(node.initializer, name);
  return ts.isIdentifier(node) ? node.text === name.text : !!ts.forEachChild(node, (child) => names(child, name));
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
    const isCalledEarly = all.slice(0, index).some((other) => !ts.isFunctionDeclaration(other) && names(other, name));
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
    return asConstant(statement, arrow);
  }

  /** A class that names itself while it is being defined needs its declaration. */
  function asExpression(statement) {
    if (!ts.isClassDeclaration(statement)) return statement;
    const { name, heritageClauses, members } = statement;
    const namesItself = (member) => !ts.isFunctionLike(member) && names(member, name);
    if (members.some(namesItself)) return statement;
    return asConstant(statement, make.createClassExpression(undefined, undefined, undefined, heritageClauses, members));
  }

  function asConstant(statement, value) {
    const exported = statement.modifiers?.filter(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    const declaration = make.createVariableDeclaration(statement.name, undefined, undefined, value);
    const list = make.createVariableDeclarationList([declaration], ts.NodeFlags.Const);
    return ts.setTextRange(make.createVariableStatement(exported, list), statement);
  }

  return (file) => make.updateSourceFile(file, file.statements.map(asArrow).map(asExpression));
}
