// Finds the members of internal classes that are only ever reached through their class. Such a member can be renamed
// although something unrelated has the same name, as a node's `parent` beside a widget's.
import ts from 'typescript';

/** Types are compared this many levels down: enough for a list of them, or a function that returns one. */
const DEEPEST = 3;
const OPEN = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;

const partsOf = (type) => (type.isUnionOrIntersection() ? type.types : [type]);
const sameList = (a = [], b = []) => a.length === b.length && a.every((item, index) => item === b[index]);

/** `isInternal` says which class declarations to look at. Returns their closed members, as declarations. */
export function findClosedMembers(program, files, flows, isInternal) {
  const checker = program.getTypeChecker();
  const closed = new Set();
  const opened = new Set();
  const untyped = new Set();
  /** Where the code looks for a member, by `in` or through a cast: its name, and what the value is taken for. */
  const probes = [];
  const open = (symbol) => symbol?.declarations?.forEach((declaration) => opened.add(declaration));

  const isCollection = (type) =>
    checker.isTupleType(type) ||
    (!!type.typeArguments?.length && program.isSourceFileDefaultLibrary(type.symbol.declarations[0].getSourceFile()));

  /** A value of type `source` is being used as a `target`. */
  function flow(source, target, depth = 0) {
    if (!source || !target || source === target || depth > DEEPEST) return;
    for (const from of partsOf(source)) {
      for (const to of partsOf(target)) {
        const constraint = checker.getBaseConstraintOfType(from) ?? from;
        if (from !== to && constraint.flags & ts.TypeFlags.Object) flowObject(constraint, to, depth + 1);
      }
    }
  }

  function flowObject(from, to, depth) {
    if (to.flags & OPEN)
      for (const { declarations = [] } of from.getProperties()) declarations.forEach((member) => untyped.add(member));
    if (!(to.flags & ts.TypeFlags.Object)) return;
    // Of the language's own collections, only what they hold matters.
    if (isCollection(from) && isCollection(to)) {
      const targets = checker.getTypeArguments(to);
      checker.getTypeArguments(from).forEach((type, index) => flow(type, targets[index] ?? targets[0], depth));
      return;
    }
    const [given] = from.getCallSignatures();
    const [wanted] = to.getCallSignatures();
    if (given && wanted) {
      flow(given.getReturnType(), wanted.getReturnType(), depth);
      given.parameters.forEach((parameter, index) => {
        const passed = wanted.parameters[index];
        if (passed) flow(checker.getTypeOfSymbol(passed), checker.getTypeOfSymbol(parameter), depth);
      });
    }
    if (to.getStringIndexType()) from.getProperties().forEach(open);
    for (const property of to.getProperties()) {
      const own = from.getProperty(property.name);
      if (!own || sameList(own.declarations, property.declarations)) continue;
      open(own);
      open(property);
      flow(checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(property), depth);
    }
  }

  function visit(node) {
    if (ts.isClassDeclaration(node)) {
      if (isInternal(node)) node.members.forEach((member) => closed.add(member));
      for (const clause of node.heritageClauses ?? [])
        for (const base of clause.types) flow(checker.getTypeAtLocation(node), checker.getTypeAtLocation(base));
    }
    // What is cast from `unknown` may be anything that was passed as `unknown`.
    if (ts.isAsExpression(node) && checker.getTypeAtLocation(node.expression).flags & OPEN) {
      const isOfClass = (property) => property.declarations?.every(ts.isClassElement);
      for (const type of partsOf(checker.getTypeAtLocation(node)))
        for (const property of type.getProperties())
          if (!isOfClass(property)) probes.push({ name: property.name, type });
    }
    if (ts.isElementAccessExpression(node)) {
      const keys = checker.getTypeAtLocation(node.argumentExpression);
      for (const key of partsOf(checker.getBaseConstraintOfType(keys) ?? keys))
        if (key.isStringLiteral()) open(checker.getTypeAtLocation(node.expression).getProperty(key.value));
    }
    if (
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.InKeyword &&
      ts.isStringLiteral(node.left)
    ) {
      for (const type of partsOf(checker.getTypeAtLocation(node.right)))
        if (!type.getProperty(node.left.text)) probes.push({ name: node.left.text, type, isTyped: true });
    }
    if (ts.isCallExpression(node) && node.expression.getText() === 'Object.assign') {
      const [target, ...sources] = node.arguments.map((argument) => checker.getTypeAtLocation(argument));
      for (const source of sources) flow(source, target);
    }
    // An access through a union reaches several members, which must then go on sharing their name.
    if (ts.isPropertyAccessExpression(node) || ts.isBindingElement(node)) {
      const symbol = memberAt(checker, node);
      if (new Set(symbol?.declarations?.map(({ parent }) => parent)).size > 1) open(symbol);
    }
    ts.forEachChild(node, visit);
  }

  files.forEach(visit);
  for (const [source, target] of flows) flow(source, target);
  const isProbed = (member) =>
    probes.some(
      ({ name, type, isTyped }) =>
        name === member.name?.text &&
        (isTyped || untyped.has(member)) &&
        checker.isTypeAssignableTo(checker.getTypeAtLocation(member.parent), type),
    );
  return new Set([...closed].filter((member) => !opened.has(member) && !isProbed(member)));
}

/** The property that an access, or one name of a destructuring, reads. */
export function memberAt(checker, node) {
  if (ts.isPropertyAccessExpression(node)) return checker.getSymbolAtLocation(node.name);
  const { text } = node.propertyName ?? node.name;
  if (!ts.isObjectBindingPattern(node.parent) || !text) return undefined;
  return checker.getTypeAtLocation(node.parent).getNonNullableType().getProperty(text);
}
