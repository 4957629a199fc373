// Two members can share a short name unless one object may have both. Few, short, repeated names compress best.
import ts from 'typescript';

const LONGEST_SHORT_NAME = 3;

const declaresType = (node) =>
  ts.isClassLike(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isTypeLiteralNode(node);

/** For each of `names`, the names of all properties that it may meet on one object. */
export function findClashes(program, files, flows, names) {
  const checker = program.getTypeChecker();
  const clashes = new Map(names.map((name) => [name, new Set()]));
  const seen = new Map();

  function namesOf(type) {
    if (!type) return [];
    if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
    return type.flags & ts.TypeFlags.Object ? type.getProperties().map(({ name }) => name) : [];
  }

  /** One object is seen as both types. */
  function meet(type, other = type) {
    if (seen.get(type)?.has(other)) return;
    seen.set(type, (seen.get(type) ?? new Set()).add(other));
    const together = [...namesOf(type), ...namesOf(other)];
    const contenders = together.filter((name) => clashes.has(name) || name.length <= LONGEST_SHORT_NAME);
    for (const name of contenders) for (const each of contenders) clashes.get(name)?.add(each);
  }

  function visit(node) {
    if (declaresType(node)) meet(checker.getTypeAtLocation(node));
    if (ts.isClassLike(node) && node.symbol) meet(checker.getTypeOfSymbol(node.symbol));
    ts.forEachChild(node, visit);
  }

  files.forEach(visit);
  for (const [source, target] of flows) meet(source, target);
  return clashes;
}
