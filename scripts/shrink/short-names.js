// Shortens the names of the library's internal members in the build. A game's bundler cannot, because it does not know
// which names are private. Whenever there is any doubt about a name, it stays.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { findClashes } from './name-clashes.js';
import { findClosedMembers, memberAt } from './closed-members.js';
import { findFlows } from './type-flows.js';

/** The members that are declared here are the workings of a GUI. */
const INTERNAL = /\/src\/(core|geometry|gui|host|input|paint|pictures|text|widgets\/(containers|foundation))\//;
/** A name that is used here may be a key in one of a game's files, or of another package. */
const READS_DATA =
  /\/(themes|src\/(files|fonts|asset-loading|theme-files|generated|shell\/(settings|translation)))\/|\.d\.ts$/;
/** The language calls these by name. */
const PROTOCOLS = ['constructor', 'toString', 'toJSON', 'valueOf', 'then', 'next', 'length', 'handleEvent'];
const LETTERS = [...'etnirsoalcdhufpmgbvwyxkzjqETNIRSOALCDHUFPMGBVWYXKZJQ'];

const wordsIn = (code) => code.replace(/\/\*[^]*?\*\//g, '').match(/[\w$]+/g) ?? [];

const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);

/** The members that the declarations in a folder name, and their strings, from which mapped types make more. */
function publicNamesIn(folder) {
  const names = [];
  function visit(node) {
    if (isMember(node) || ts.isStringLiteral(node)) names.push((node.name ?? node).text);
    if (ts.isClassDeclaration(node)) names.push(`class ${node.name.text.replace(/\$\d+$/, '')}`);
    ts.forEachChild(node, visit);
  }
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.d.ts')))
    visit(ts.createSourceFile(file, readFileSync(`${folder}/${file}`, 'utf8'), ts.ScriptTarget.Latest));
  return names;
}

/** The identifier by which a node names a property, if it does. */
function propertyNameOf(node) {
  let name;
  if (ts.isBindingElement(node))
    name = ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken && (node.propertyName ?? node.name);
  else if (ts.isPropertyAccessExpression(node) || ts.isObjectLiteralElementLike(node) || isMember(node))
    name = node.name;
  return name && ts.isMemberName(name) ? name : undefined;
}

/** Where the property that a node names is declared. For a key of a table, that is nowhere. */
function declarationsOf(checker, node, name) {
  if (isMember(node) && !ts.isObjectLiteralExpression(node.parent)) return [node];
  if (ts.isPropertyAccessExpression(node)) return checker.getSymbolAtLocation(name)?.declarations ?? [];
  const type = ts.isBindingElement(node)
    ? checker.getTypeAtLocation(node.parent)
    : checker.getContextualType(node.parent);
  const types = type?.isUnion() ? type.types : [type];
  return types.flatMap((each) => each?.getProperty(name.text)?.declarations ?? []);
}

/** The optional members of a type, and theirs in turn. A cast to such is how the library looks at another's object. */
function optionalNamesIn(checker, type, depth = 2) {
  const members = depth ? type.getNonNullableType().getProperties() : [];
  return members
    .filter(({ flags, declarations }) => flags & ts.SymbolFlags.Optional && !declarations?.every(ts.isClassElement))
    .flatMap((member) => [member.name, ...optionalNamesIn(checker, checker.getTypeOfSymbol(member), depth - 1)]);
}

const isPrivate = ({ name }) => !!name && ts.isPrivateIdentifier(name);

/** A `#name` can be a plain one, and so share its letter, where no base has one alike and the object is never copied. */
const canDropPrivacy = (type) =>
  !type.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) &&
  !type.getText().includes('Object.assign(this,');

/** `shortNameOf` gives the short name for a node that names a property, if it has one. */
function chooseNames(program, typesFolder) {
  const checker = program.getTypeChecker();
  const isOurs = (file) => !file.fileName.includes('/node_modules/');
  const files = program.getSourceFiles();
  const foreign = new Set(files.filter((file) => !isOurs(file)).flatMap(({ text }) => wordsIn(text)));
  const kept = new Set([...PROTOCOLS, ...publicNamesIn(typesFolder)]);
  const internal = new Set();
  const uses = new Map();
  /** What an object with a shortened member may have beside it. */
  const taken = new Set(kept);

  function note(node, name, fileName) {
    const { text } = name;
    uses.set(text, (uses.get(text) ?? 0) + 1);
    if (text.startsWith('#')) return;
    if (text.startsWith('$') ? ts.isClassElement(node) : isMember(node) && INTERNAL.test(fileName)) internal.add(text);
    if (INTERNAL.test(fileName)) taken.add(text);
    const declarations = declarationsOf(checker, node, name);
    const isKnown = declarations.length > 0 && declarations.every((each) => isOurs(each.getSourceFile()));
    const isOfInternal = isKnown && declarations.every((each) => INTERNAL.test(each.getSourceFile().fileName));
    if (READS_DATA.test(fileName) && !isOfInternal) kept.add(text);
    if (!isKnown && (foreign.has(text) || !(INTERNAL.test(fileName) || text.startsWith('$')))) kept.add(text);
  }

  for (const file of files.filter(isOurs)) {
    (function visit(node) {
      if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
      if (ts.isAsExpression(node))
        for (const name of optionalNamesIn(checker, checker.getTypeAtLocation(node))) kept.add(name);
      const name = propertyNameOf(node);
      if (name) note(node, name, file.fileName);
      ts.forEachChild(node, visit);
    })(file);
  }

  // A game can neither name nor extend a class that the declarations leave out. A widget's members are looked up by name.
  const isInternalClass = (node) =>
    INTERNAL.test(node.getSourceFile().fileName) &&
    !kept.has(`class ${node.name?.text}`) &&
    !checker.getTypeAtLocation(node).getProperty('doClaim');
  const flows = findFlows(program, files.filter(isOurs));
  const closed = findClosedMembers(program, files.filter(isOurs), flows, isInternalClass);
  for (const member of closed) if (isPrivate(member) && !canDropPrivacy(member.parent)) closed.delete(member);
  const closedNames = [...closed].map(({ name }) => name && ts.isMemberName(name) && name.text).filter(Boolean);
  const everywhere = new Set([...internal].filter((name) => !kept.has(name)));
  const names = [...new Set([...everywhere, ...closedNames.filter((name) => !PROTOCOLS.includes(name))])];

  const free = [...LETTERS, ...LETTERS.flatMap((second) => LETTERS.map((first) => first + second))].filter(
    (name) => !taken.has(name),
  );
  // The members of widgets keep their "$", which tells them from those of a game's subclass.
  const clashes = findClashes(program, files.filter(isOurs), flows, names);
  const shortNames = new Map();
  for (const name of names.sort((a, b) => uses.get(b) - uses.get(a))) {
    const used = new Set([...clashes.get(name)].map((other) => shortNames.get(other) ?? other));
    const prefix = name.startsWith('$') ? '$' : '';
    shortNames.set(name, prefix + free.find((short) => !used.has(prefix + short)));
  }

  function isClosed(node) {
    if (ts.isClassElement(node)) return closed.has(node);
    const isRead = ts.isPropertyAccessExpression(node) || ts.isBindingElement(node);
    return isRead && !!memberAt(checker, node)?.declarations?.some((declaration) => closed.has(declaration));
  }
  const shortNameOf = (node, { text }) =>
    shortNames.has(text) && (everywhere.has(text) || isClosed(node)) && shortNames.get(text);
  return { shortNameOf, isInternalClass };
}

const isSetByConstructor = (node) =>
  ts.isPropertyDeclaration(node) &&
  !(node.initializer || node.questionToken || node.exclamationToken) &&
  !(ts.getCombinedModifierFlags(node) & ~ts.ModifierFlags.Readonly) &&
  !/undefined|unknown/.test(node.type.getText());

/** A transformer for TypeScript. `typesFolder` holds the package's declarations, and no name in those is changed. */
export function shortNames(typesFolder) {
  function factory(program) {
    const { shortNameOf, isInternalClass } = chooseNames(program, typesFolder);
    return (context) => {
      const make = context.factory;
      function visit(node) {
        const name = node.parent && propertyNameOf(node);
        const short = name && shortNameOf(node, name);
        // The constructor sets such a field, so declaring it would only add bytes.
        if (name && isSetByConstructor(node) && (short || (!isPrivate(node) && isInternalClass(node.parent))))
          return undefined;
        if (!short) return ts.visitEachChild(node, visit, context);
        if (ts.isShorthandPropertyAssignment(node)) return make.createPropertyAssignment(short, name);
        if (ts.isBindingElement(node) && !node.propertyName)
          return make.updateBindingElement(
            node,
            undefined,
            make.createIdentifier(short),
            name,
            ts.visitNode(node.initializer, visit),
          );
        return ts.visitEachChild(
          node,
          (child) => (child === name ? make.createIdentifier(short) : visit(child)),
          context,
        );
      }
      return visit;
    };
  }
  return { type: 'program', factory };
}
