import ts from 'typescript';

/** Whether an expression's value is handed on: passed, returned, assigned, cast, or put into an object or a list. */
function isHandedOn(node) {
  const { parent } = node;
  if (ts.isCallOrNewExpression(parent)) return node !== parent.expression;
  if (ts.isBinaryExpression(parent)) return node === parent.right && ts.isAssignmentOperator(parent.operatorToken.kind);
  // Destructuring only reads.
  if (ts.isVariableDeclaration(parent) && !parent.type) return false;
  return (
    node === parent.initializer ||
    node === parent.body ||
    ts.isReturnStatement(parent) ||
    ts.isAsExpression(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent)
  );
}

/** Each place where a value goes, as the pair of its own type and the type that it is used as there, if any. */
export function findFlows(program, files) {
  const checker = program.getTypeChecker();
  const flows = [];
  function visit(node) {
    const isValue = ts.isExpression(node) && !ts.isLiteralExpression(node);
    if (ts.isObjectLiteralExpression(node) || (isValue && isHandedOn(node)))
      flows.push([checker.getTypeAtLocation(node), checker.getContextualType(node)]);
    ts.forEachChild(node, visit);
  }
  files.forEach((file) => ts.forEachChild(file, visit));
  return flows;
}
