import type { Description } from '../core/description.js';
import type { Node } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import { shownNodes } from '../debug/facts.js';
import { type Check, checkFields, checkString, show } from '../errors.js';
import { describe, LEAF_ROLE } from '../input/access-tree.js';
import { checkWidget } from '../kit/tree.js';
import { ISOLATE_MARK } from '../text/paragraph.js';
import { Label } from '../widgets/text/label.js';

/** What to look for. All that is given must hold. A string must be the whole name or text. */
export interface Query {
  /** An ARIA role, such as `'button'` or `'slider'`, or `'text'`. */
  readonly role?: string;
  /** What a screen reader calls it. */
  readonly name?: string | RegExp;
  /** What it shows. */
  readonly text?: string | RegExp;
  readonly helpId?: string;
  readonly within?: Widget;
}

/** A widget or a query. A string or a pattern alone is a name or a text. */
export type Target = Widget | Query | string | RegExp;

const checkPattern: Check = (value) => (value instanceof RegExp ? undefined : checkString(value));

export const checkQuery: Check = (value) =>
  checkPattern(value) &&
  checkFields(value, {
    role: checkString,
    name: checkPattern,
    text: checkPattern,
    helpId: checkString,
    within: checkWidget,
  });

const plain = (text: string) => text.split(ISOLATE_MARK).join('');

function fits(pattern: string | RegExp | undefined, text: string | undefined): boolean {
  if (pattern === undefined) return true;
  return (
    text !== undefined &&
    (typeof pattern === 'string' ? plain(text) === plain(pattern) : plain(text).search(pattern) >= 0)
  );
}

export const textOfLabel = ({ widget }: Node) =>
  (widget instanceof Label && ((widget as { plainText?: string }).plainText ?? widget.text)) || undefined;

/** The texts that a widget shows. Those of a control are its caption's, or what is typed in it. */
function textsOf(node: Node, said: Description | null): string[] {
  const parts = isWhole(said) ? shownNodes(node) : [node];
  return [...parts.map(textOfLabel), isField(said) ? said!.valueText : undefined].filter((text) => text !== undefined);
}

/** A field with suggestions is a combobox, and still a text box to a test. */
const isField = (said: Description | null) => said?.role === 'textbox' || !!said?.autocomplete;

const isWhole = (said: Description | null) => !!said && said.role !== 'none' && LEAF_ROLE.test(said.role);

/** The widgets that show, less the parts of controls, with what a screen reader says of each. */
export function candidatesIn(top: Node): [Node, Description | null][] {
  if (top.hidden) return [];
  const said = top.parent && describe(top);
  const found: [Node, Description | null][] = [[top, said]];
  if (!isWhole(said)) for (let child = top.first; child; child = child.nextSibling) found.push(...candidatesIn(child));
  return found;
}

export function matchesOf(top: Node, query: Query | string | RegExp): Node[] {
  const isLoose = typeof query === 'string' || query instanceof RegExp;
  const matches = candidatesIn(top).filter(([node, said]) => {
    const shows = (pattern?: string | RegExp) =>
      pattern === undefined || textsOf(node, said).some((text) => fits(pattern, text));
    if (isLoose) return shows(query) || (!!said?.name && fits(query, said.name));
    return (
      (fits(query.role, said?.role) || (query.role === 'textbox' && isField(said))) &&
      fits(query.name, said?.name) &&
      shows(query.text) &&
      fits(query.helpId, node.values.helpId ?? undefined)
    );
  });
  // A control is named after its label, and a dialog after its text. It is the control that is meant.
  const controls = matches.filter(
    ([node, said]) => node.values.focusable || (isWhole(said) && !(node.widget instanceof Label)),
  );
  const nodes = (controls.length ? controls : matches).map(([node]) => node);
  return nodes.filter((node) => !nodes.some((inner) => inner !== node && inner.isWithin(node)));
}

export function writeQuery(query: Query | string | RegExp): string {
  if (query instanceof RegExp) return `${query}`;
  if (typeof query === 'string') return show(query);
  return `{ ${Object.entries(query)
    .map(([key, value]) => `${key}: ${typeof value === 'string' ? show(value) : value}`)
    .join(', ')} }`;
}
