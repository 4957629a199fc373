import { type Check, demand, nearest, suggest, UsageError } from '../../errors.js';
import { checkCues } from '../cues.js';
import type { Hooks } from '../node.js';
import type { Readable } from '../readable.js';
import type { AddedProperty } from './added-property.js';
import { camelCase, capitalize, compileStateStyle, compileStyle, snakeCase, type Style } from './declaration.js';
import { isLiveFor, plainValueOf } from './live.js';
import { frozen } from './plain-data.js';
import { Sheet } from './sheet.js';
import type { ThemeDefaults } from './theme.js';
import type { StateStyles, Styles } from './types.js';
import { checkRuleStyles, checkWhen } from './when-rules.js';

/** The statics of `Widget` that describe a class. */
export interface DeclaringClass {
  readonly name: string;
  readonly prototype: object;
  readonly styles: Styles;
  readonly events: readonly string[];
  readonly ownOptions?: readonly string[];
  readonly stateStyles?: StateStyles;
  readonly themeKey?: string;
  readonly themeDefaults?: ThemeDefaults;
  readonly claimsHeightOnDemand?: boolean;
  readonly mirrorsChildren: boolean;
  readonly addedProperties?: Readonly<Record<string, AddedProperty>>;
}

/** One class in a widget's chain of inheritance. */
export interface Level {
  readonly themeKey: string | undefined;
  readonly themeDefaults: ThemeDefaults | undefined;
  readonly statics: ReadonlyMap<string, unknown>;
}

/** Makes the live property of a style. */
export type AccessorFactory = (name: string) => PropertyDescriptor;

/** Shorter names, such as `Box` and `Off`, are too near to words that a class may really want. */
const SHORTEST_CHECKED_INNER_CLASS = 7;

const own = <Key extends keyof DeclaringClass>(type: DeclaringClass, key: Key) =>
  Object.hasOwn(type, key) ? type[key] : undefined;

function chainOf(type: DeclaringClass): DeclaringClass[] {
  const base = Object.getPrototypeOf(type) as DeclaringClass;
  return base.prototype ? [...chainOf(base), type] : [type];
}

/** What the statics of a widget class and its bases declare, checked once, at its first construction. */
export class ClassInfo {
  readonly name: string;
  readonly styles = new Map<string, Style>();
  /** From each event type to its handler's name, and back. */
  readonly events = new Map<string, string>();
  readonly eventsByHandler = new Map<string, string>();
  readonly innerClasses = new Set<string>();
  readonly ownOptions: readonly string[];
  /** The base class first. */
  readonly levels: Level[];
  /** The hooks of `Widget` itself, which the passes need not call. */
  readonly defaultHooks: Hooks;
  readonly alwaysClaimsHeight: boolean;
  /** The styles with no theme. */
  readonly bareSheet: Sheet;
  readonly mirrorsChildren: boolean;
  readonly addedProperties = new Map<string, AddedProperty>();
  /** The statics that are live values. Each instance follows them by itself. */
  liveStatics: Map<string, Readable<unknown>> | null = null;
  /** The library's newer styles whose names a subclass has taken for styles of its own. */
  yieldedStyles: Map<string, Style> | null = null;
  readonly #openStates: readonly string[];

  constructor(type: DeclaringClass, accessorFor: AccessorFactory) {
    const chain = chainOf(type);
    // A minifier renames classes, so a theme key is the better name.
    this.name = chain.reduce((name, level) => own(level, 'themeKey') ?? (level.name || name), '');
    this.ownOptions = chain.flatMap((level) => own(level, 'ownOptions') ?? []);
    this.defaultHooks = chain[0]!.prototype as Hooks;
    const claimer = chain.filter((level) => Object.hasOwn(level.prototype, 'doClaimHeight')).at(-1)!;
    this.alwaysClaimsHeight = !own(claimer, 'claimsHeightOnDemand');
    this.mirrorsChildren = type.mirrorsChildren;
    this.#openStates = chain.flatMap((level) => {
      const { states = [], acceptsOthers } = own(level, 'stateStyles') ?? {};
      return acceptsOthers?.(type) ? states : [];
    });
    for (const level of chain) this.#declare(level, accessorFor);
    this.#narrowCheck('cues', (cues) => checkCues(cues, this.events.keys()));
    if (!this.yieldedStyles?.has('when'))
      this.#narrowCheck('when', (rules) => checkWhen(rules, (styles) => checkRuleStyles(styles, this.styles)));
    for (const level of chain) this.#checkMethods(level);
    this.levels = chain.map((level) => ({
      themeKey: own(level, 'themeKey'),
      themeDefaults: own(level, 'themeDefaults'),
      statics: this.#readStatics(level),
    }));
    this.bareSheet = new Sheet(this, null, null, null);
  }

  /** The style of that name: a declared one, or an attribute for a background that takes any. */
  styleOf(name: string): Style | undefined {
    const declared = this.styles.get(name);
    if (declared) return declared;
    const state = this.#openStates.find((open) => name.startsWith(open) && /[A-Z]/.test(name.charAt(open.length)));
    return state
      ? compileStateStyle(
          state,
          name.slice(state.length).replace(/^./, (first) => first.toLowerCase()),
        )
      : undefined;
  }

  /** Checks a style as a static or a theme writes it, with `prefix` before its snake_case name. Returns its real name. */
  demandStyle(subject: string, prefix: string, key: string, value: unknown): string {
    const name = camelCase(key.slice(prefix.length));
    const style = key === prefix + snakeCase(name) && this.styleOf(name);
    if (!style) {
      const keys = [...this.styles.keys()].map((known) => prefix + snakeCase(known));
      throw new UsageError(subject, `${key} is not a style of ${this.name}. ${suggest(key, keys)}`);
    }
    demand(subject, key, value, style.checkGiven);
    return name;
  }

  /** For a style whose right values depend on the class. */
  #narrowCheck(name: string, check: Check): void {
    this.styles.set(name, {
      ...this.styles.get(name)!,
      checkGiven: (value) => (value === null ? undefined : check(value)),
    });
  }

  #declare(type: DeclaringClass, accessorFor: AccessorFactory): void {
    const add = (name: string, style: Style) => {
      if (!this.styles.has(name) && !Object.hasOwn(type.prototype, name)) {
        if (name in type.prototype && !this.addedProperties.has(name))
          throw new UsageError(this.name, `the style "${name}" hides a member of its base class. Rename it.`);
        Object.defineProperty(type.prototype, name, accessorFor(name));
      }
      const old = this.styles.get(name);
      if (old?.yields && !style.yields) (this.yieldedStyles ??= new Map<string, Style>()).set(name, old);
      this.styles.set(name, style);
    };
    for (const [name, property] of Object.entries(own(type, 'addedProperties') ?? {})) {
      this.addedProperties.set(name, property);
      Object.defineProperty(type.prototype, name, property);
    }
    for (const [name, spec] of Object.entries(own(type, 'styles') ?? {}))
      add(name, compileStyle(this.name, name, spec));

    const { states = [], attributes = {} } = own(type, 'stateStyles') ?? {};
    for (const [attribute, spec] of Object.entries(attributes)) {
      const { checkGiven: check } = compileStyle(this.name, attribute, spec);
      for (const state of states)
        add(state + capitalize(attribute), compileStateStyle(state, attribute, check, spec.type === 'image'));
    }

    for (const event of own(type, 'events') ?? []) {
      this.events.set(event, `on${capitalize(event)}`);
      this.eventsByHandler.set(`on${capitalize(event)}`, event);
    }
  }

  #readStatics(type: DeclaringClass): Map<string, unknown> {
    const statics = new Map<string, unknown>();
    const inherited = [...this.innerClasses];
    for (const key of Object.getOwnPropertyNames(type)) {
      if (!/^(custom[_A-Z]|[A-Z][a-z])/.test(key)) {
        this.#checkPrefix(type, key);
        continue;
      }
      const value = (type as unknown as Record<string, unknown>)[key];
      if (!key.startsWith('custom')) this.#checkInnerClass(key, value, inherited);
      else if (value !== undefined) {
        const style = this.styles.get(camelCase(key.slice('custom_'.length)));
        const source = style && isLiveFor(style, value) && value;
        const plain = style ? plainValueOf(style, value) : value;
        const name = this.demandStyle(this.name, 'custom_', key, plain);
        statics.set(name, frozen(plain));
        if (source) (this.liveStatics ??= new Map<string, Readable<unknown>>()).set(name, source);
        else this.liveStatics?.delete(name);
      }
    }
    return statics;
  }

  /** A static that only has a style's name may be a constant, so it is let be where the real one stands beside it. */
  #checkPrefix(type: DeclaringClass, key: string): void {
    const name = camelCase(key);
    if (!this.styles.has(name) || this.styles.get(name)!.yields || key === 'name' || key === 'length') return;
    const meant = `custom_${snakeCase(name)}`;
    if (Object.hasOwn(type, meant)) return;
    throw new UsageError(this.name, `static ${key} has no effect. Write "static ${meant}".`);
  }

  #checkMethods(type: DeclaringClass): void {
    for (const key of Object.getOwnPropertyNames(type.prototype)) {
      const meant = /^on/.test(key) && nearest(key, this.eventsByHandler.keys(), 0);
      if (meant && meant !== key)
        throw new UsageError(this.name, `the method ${key} is never called. Did you mean "${meant}"?`);
    }
  }

  #checkInnerClass(key: string, value: unknown, inherited: readonly string[]): void {
    const isWidgetClass =
      typeof value === 'function' && Object.prototype.isPrototypeOf.call(this.defaultHooks, value.prototype);
    if (!isWidgetClass && value !== undefined && value !== null) {
      if (inherited.includes(key)) demand(this.name, key, value, () => 'is not a widget class. Give the class itself.');
      return;
    }
    const meant = key.length >= SHORTEST_CHECKED_INNER_CLASS && nearest(key, inherited, 1);
    if (meant && meant !== key)
      throw new UsageError(this.name, `${key} is not one of its inner classes. Did you mean "${meant}"?`);
    this.innerClasses.add(key);
  }
}

const known = /*#__PURE__*/ new WeakMap<DeclaringClass, ClassInfo>();

export function classInfoOf(type: DeclaringClass, accessorFor: AccessorFactory): ClassInfo {
  let info = known.get(type);
  if (!info) known.set(type, (info = new ClassInfo(type, accessorFor)));
  return info;
}
