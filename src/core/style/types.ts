import type { Check } from '../../errors.js';
import type { ImageSource } from '../../platform.js';
import type { LiveText, Readable } from '../readable.js';

export type StyleType =
  'number' | 'size' | 'fraction' | 'boolean' | 'string' | 'color' | 'image' | 'padding' | 'alignment';

/** The one declaration from which a style gets its static, its option, its property and its name in themes. */
export interface StyleSpec {
  /**
   * A named type, a list of the strings allowed, or a function that returns what is wrong with a value
   * (`'is not even.'`) and nothing for a good one. A style whose default is null also takes null.
   */
  readonly type: StyleType | (string & {}) | readonly string[] | Check;
  readonly default: unknown;
  /**
   * What a change makes stale. The default is `'layout'`, which repacks and redraws. `'place'` only aligns the widget
   * in its cell again, for a style that its alignment function reads.
   */
  readonly affects?: 'layout' | 'paint' | 'group' | 'place' | (string & {});
  /** It holds words, so it reads a live text, such as a translation or a live number, as a string. */
  readonly live?: boolean | 'markup';
  /** It takes a plain number too, and reads back a string. */
  readonly takesNumber?: boolean;
  /** It came after its class was released, so a subclass may have its own of that name. Read it with `styleOf`. */
  readonly yields?: boolean;
}

/** A class's own styles, by their camelCase names. */
export type Styles = Readonly<Record<string, StyleSpec>>;

/** Declares a style `<state><Attribute>` for each state and attribute. */
export interface StateStyles {
  readonly states: readonly string[];
  readonly attributes: Styles;
  /** Whether the given class takes attributes that are not listed, unchecked. */
  readonly acceptsOthers?: (widgetClass: object) => boolean;
}

export type StyleOrigin = 'default' | 'theme' | 'class' | 'instance';

/** A style's value and where it came from. */
export interface ResolvedStyle {
  readonly value: unknown;
  readonly origin: StyleOrigin;
  /** Among one widget's styles, the source with the higher number wins. */
  readonly precedence: number;
}

export interface ResolvedStateStyle extends ResolvedStyle {
  readonly state: string;
  readonly attribute: string;
}

type SnakeCase<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${SnakeCase<Rest>}`
  : '';

type TextName = 'text' | 'title' | 'placeholder' | 'accessibleName' | 'accessibleDescription' | `${string}Text`;

/** Styles as they may be given: those that hold words also take a live text. */
export type WithLiveText<Values> = {
  [Name in keyof Values]?: Values[Name] | (Name extends TextName ? LiveText : never);
};

/** A widget's options as its constructor takes them: any that is a style may be a live value. `Own` names those that are not. */
export type Live<Options, Own extends string = never> = {
  [Name in keyof Options]: Name extends Own | 'theme' | `on${Capitalize<string>}`
    ? Options[Name]
    : Options[Name] | Readable<Exclude<Options[Name], LiveText | undefined>>;
};

/** The `custom_*` statics for a set of styles. */
export type Customs<Values> = {
  [Name in keyof Values & string as `custom_${SnakeCase<Name>}`]?: WithLiveText<Values>[Name];
};

/** The same, with choices widened, so that a plain `static custom_side = 'top'` compiles. */
export type WideCustoms<Values> = Customs<{
  [Name in keyof Values]: NonNullable<Values[Name]> extends string ? Values[Name] | (string & {}) : Values[Name];
}>;

type InstanceOf<Class> = Class extends { prototype: infer Instance } ? Instance : never;

/** What `styled()` takes: the class's `custom_*` statics, with the strict types of its properties, and its inner classes. */
export type Customization<Class> = {
  [Name in keyof Customs<InstanceOf<Class>> as Name extends keyof Class ? Name : never]?: Customs<
    InstanceOf<Class>
  >[Name];
} & {
  [Name in keyof Class & string as Name extends Capitalize<Name> ? Name : never]?: Class[Name];
};

type WithTokens<Value> =
  | `$${string}`
  | (Value extends ((...args: never[]) => unknown) | ImageSource
      ? Value
      : Value extends object
        ? { readonly [Key in keyof Value]: WithTokens<Value[Key]> }
        : Value);

/** Styles as a theme gives them: each is optional, and may be or hold a token. */
export type Entry<Values> = { readonly [Name in keyof Values]?: WithTokens<Values[Name]> };

export type StateEntry<State extends string, Values> = {
  readonly [Name in keyof Values & string as `${State}_${Name}`]?: WithTokens<Values[Name]>;
};
