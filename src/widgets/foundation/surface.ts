import type { FocusShape } from '../../core/focus-ring.js';
import type { Claim, WidgetState } from '../../core/node.js';
import { capitalize } from '../../core/style/declaration.js';
import type { Customs, Live, StateStyles, Styles } from '../../core/style/types.js';
import { Widget, type WidgetClass, type WidgetOptions } from '../../core/widget.js';
import { demand } from '../../errors.js';
import { inset, type Insets, insetsOf, type Padding } from '../../geometry/insets.js';
import { boxOf, type Rect, rectOf, type Size, unite } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { isTakingInput } from '../../kit/input.js';
import { isBuiltInStyle, styleValuesOf } from '../../kit/styles.js';
import { type Appearance, type AppearanceStyles, claimAppearance, inkOf, isBlank } from '../../paint/appearance.js';
import type { Painter } from '../../paint/painter.js';
import { Picture } from '../../pictures/picture.js';
import { APPEARANCE_STYLES, Background } from '../display/background.js';
import { type BackgroundWidget, BackgroundWidgets, checkBackground } from './background-widgets.js';
import { drawFaded, type Fade } from './fade.js';
import { controlParts, fades, stateLooks } from './fittings.js';
import { type Looks, looksOf, NO_STATES, STATES } from './looks.js';

/** Each attribute of a background, for each state: `baseColor`, `overImage`, `downRadius` and so on. */
export type BackgroundStyles = {
  [Name in keyof AppearanceStyles as `${WidgetState}${Capitalize<Name>}`]: AppearanceStyles[Name] | undefined;
};

export interface SurfaceStyles extends BackgroundStyles {
  /** Space between the edge of the background and the content. */
  contentPadding: Padding;
  /** The background covers the content if its layer is the higher of the two. */
  backgroundLayer: number;
  foregroundLayer: number;
  /** Milliseconds that the background takes to go from one state's look to the next. */
  fadeDuration: number;
}

export interface SurfaceOptions extends WidgetOptions, Partial<SurfaceStyles> {}

/** The opacity of a disabled widget that has no look of its own for that. */
export const DIMMED = 0.5;

const HEAD_START = 0.3;
const NO_SIZE: Size = { width: 0, height: 0 };
const INNER_CLASSES = { base: 'Base', over: 'Over', down: 'Down', off: 'Off', focus: 'Focus' } as const;

function hasOwnBackgrounds(widgetClass: object): boolean {
  const type = widgetClass as typeof Surface;
  return type.$sharedBackground() !== Background || !!(type.Base ?? type.Over ?? type.Down ?? type.Off ?? type.Focus);
}

export interface Surface extends SurfaceStyles {}

/**
 * One child in front of a background that follows the widget's state: the base of Control and Frame.
 * A subclass claims for and places the children that it attaches with a `slot`.
 */
export abstract class Surface extends (Widget as typeof Widget & Customs<SurfaceStyles>) {
  static override claimsHeightOnDemand = true;
  static override styles: Styles = {
    contentPadding: { type: 'padding', default: 0 },
    backgroundLayer: { type: 'number', default: 1, affects: 'group' },
    foregroundLayer: { type: 'number', default: 2, affects: 'group' },
    fadeDuration: { type: 'size', default: 0, affects: 'group' },
  };
  static override stateStyles: StateStyles = {
    states: STATES,
    attributes: APPEARANCE_STYLES,
    acceptsOthers: hasOwnBackgrounds,
  };

  /** The class of the background in every state that has no class of its own. */
  static Background: WidgetClass<BackgroundWidget> = Background;
  static Base: WidgetClass<BackgroundWidget> | null = null;
  static Over: WidgetClass<BackgroundWidget> | null = null;
  static Down: WidgetClass<BackgroundWidget> | null = null;
  static Off: WidgetClass<BackgroundWidget> | null = null;
  static Focus: WidgetClass<BackgroundWidget> | null = null;

  /** For Frame, which has another name for `Background`. @internal */
  static $sharedBackground(): WidgetClass<BackgroundWidget> {
    return this.Background;
  }

  #content: Widget | null = null;
  #state: WidgetState;
  #looks: Looks | null = null;
  #widgets: BackgroundWidgets | null = null;
  /** What this widget paints itself, where it has no background widgets. */
  #shown: Appearance | null = null;
  #dimmed = false;
  #fade: Fade | null = null;

  constructor(options?: Live<SurfaceOptions>) {
    super(options);
    this.#state = this.isEnabled ? 'base' : 'off';
    if (hasOwnBackgrounds(new.target)) this.#useWidgets();
  }

  /** The widget behind the content in this state. It is made on first use, and can be replaced. */
  get baseBackground(): Background {
    return this.#getBackground('base');
  }

  set baseBackground(widget: BackgroundWidget) {
    this.#assignBackground('base', widget);
  }

  get overBackground(): Background {
    return this.#getBackground('over');
  }

  set overBackground(widget: BackgroundWidget) {
    this.#assignBackground('over', widget);
  }

  get downBackground(): Background {
    return this.#getBackground('down');
  }

  set downBackground(widget: BackgroundWidget) {
    this.#assignBackground('down', widget);
  }

  get offBackground(): Background {
    return this.#getBackground('off');
  }

  set offBackground(widget: BackgroundWidget) {
    this.#assignBackground('off', widget);
  }

  get focusBackground(): Background {
    return this.#getBackground('focus');
  }

  set focusBackground(widget: BackgroundWidget) {
    this.#assignBackground('focus', widget);
  }

  /** Replaces all the `<state><Attribute>` styles that were given to this instance. */
  setBackground(styles: Partial<BackgroundStyles>): void {
    const given = this.resolveStateStyles().filter(({ origin }) => origin === 'instance');
    const cleared = given.map(({ state, attribute }) => [state + capitalize(attribute), undefined]);
    this.setStyles({ ...(Object.fromEntries(cleared) as object), ...styles });
  }

  protected getContent(): Widget | null {
    return this.#content;
  }

  /** Replaces the child that lies inside `contentPadding`. A constructor does it in silence. */
  protected setContent(content: Widget, { silent = false } = {}): void {
    const old = this.#content;
    if (old && content === old) return;
    const onLink = () => {
      this.#content = content;
      return this.#loseContent;
    };
    this.attachChild(content, { replace: old ? [old] : undefined, onLink, silent });
  }

  protected clearContent(): void {
    if (this.#content) this.detachChild(this.#content);
  }

  protected override doRestyle(): void {
    const { backgroundLayer, foregroundLayer } = styleValuesOf(this);
    if (backgroundLayer > foregroundLayer) this.#useWidgets();
    this.#updateLooks();
    const look = stateLooks.get(this);
    if (look?.changesState) this.doChangeState(look.ownState);
  }

  protected override doChangeState(state: WidgetState): void {
    const from = this.#shown;
    this.#state = stateLooks.get(this)?.pickState(state) ?? state;
    this.#show();
    if (from && this.#shown && from !== this.#shown) this.#startFade(from);
  }

  protected override doClaim(): Claim {
    const content = this.#content;
    const behind = this.#claimBackground();
    const parts = controlParts.get(this);
    if (!content) return parts?.widenClaim(behind) ?? behind;
    const { left, top, right, bottom } = this.#contentInsets;
    const claim = {
      width: Math.max(behind.width, content.claimedWidth + left + right),
      height: Math.max(behind.height, content.claimedHeight + top + bottom),
      preferredWidth: content.preferredWidth + left + right,
    };
    return parts?.widenClaim(claim) ?? claim;
  }

  protected override doClaimHeight(width: number): number {
    const insets = this.#contentInsets;
    const content = this.#content?.claimHeightAt(inset(width, 0, insets).width);
    const ofParts = controlParts.get(this)?.leastHeight ?? 0;
    const ofContent = content === undefined ? 0 : content + insets.top + insets.bottom;
    return Math.max(this.#claimBackground().height, ofContent, ofParts);
  }

  protected override doResizeChildren(width: number, height: number): void {
    const content = this.#content;
    if (content) this.placeChild(content, inset(width, height, this.#contentInsets));
    if (!this.#hasOtherChildren) return;
    controlParts.get(this)?.place(width, height);
    for (const child of this.children)
      if (child !== content && this.slotOf(child) === undefined) this.placeChild(child, { x: 0, y: 0, width, height });
  }

  protected override doMeasureInk(width: number, height: number): Rect | null {
    if (this.#fade && this.#shown)
      return rectOf(unite(boxOf(inkOf(this.#fade.from, width, height)), boxOf(inkOf(this.#shown, width, height))));
    if (this.#shown && !isBlank(this.#shown)) return inkOf(this.#shown, width, height);
    // A subclass that draws too needs its rect, whatever the background is.
    return this.doDraw === Surface.prototype.doDraw ? null : { x: 0, y: 0, width, height };
  }

  protected override doDrawBackground(painter: Painter): void {
    if (!this.#shown) return;
    if (this.#dimmed) painter.opacity = DIMMED;
    const scale = this.$shownScale;
    if (this.#fade || scale < 1) drawFaded(painter, this.#shown, this.#fade, scale);
    else painter.drawAppearance(this.#shown, 0, 0, painter.width, painter.height);
  }

  /** A `focus` background takes the place of the ring. */
  protected override doShapeFocus(width: number, height: number): FocusShape | null {
    const looks = this.#looks!;
    const widgets = this.#widgets;
    if (widgets ? widgets.pick('focus', looks)[0] === 'focus' : looks.styled.includes('focus')) return null;
    const { radius } = (widgets?.pick('base', looks)[1] as Appearance | undefined) ?? looks.appearances.base;
    return { x: 0, y: 0, width, height, radius };
  }

  protected override doFindChildrenNearMouse(): Iterable<Widget> {
    const backgrounds: Widget[] | undefined = this.#widgets?.all;
    return backgrounds ? this.children.filter((child) => !backgrounds.includes(child)) : this.children;
  }

  /** It is judged by `base`, so that hovering cannot change what is solid. */
  protected override hasBackground(): boolean {
    const looks = this.#looks;
    if (!looks) return false;
    return this.#widgets ? this.#widgets.pick('base', looks)[1]?.isEmpty === false : !isBlank(looks.appearances.base);
  }

  /** For `shownStateOf`, which cannot reach the private field. @internal */
  get $shownState(): WidgetState {
    return this.#state;
  }

  /** For Control, which shrinks while pressed. Hit testing ignores it, or a press at the edge would slip off. @internal */
  protected get $shownScale(): number {
    return 1;
  }

  /**
   * For `contentInsetsOf`, which cannot reach the private looks. The padding of a nine-slice counts, unless
   * `contentPadding` was given with it or after it.
   * @internal
   */
  get $paddingInsets(): Insets {
    const looks = this.#looks;
    const image =
      looks && ((this.#widgets?.pick('base', looks)[1] as Appearance | undefined) ?? looks.appearances.base).image;
    const padding = image instanceof Picture && image.padding;
    if (!padding) return insetsOf(styleValuesOf(this).contentPadding);
    const own = this.resolveStyle('contentPadding');
    const art = this.resolveStyle('baseImage');
    const wins =
      art.value === image ? own.precedence >= art.precedence : own.origin === 'class' || own.origin === 'instance';
    return wins ? insetsOf(this.contentPadding) : padding;
  }

  get #contentInsets(): Insets {
    return controlParts.get(this)?.insets ?? this.$paddingInsets;
  }

  #loseContent(): void {
    this.#content = null;
  }

  /** Most surfaces have no child but their content, and so need no list of them. */
  get #hasOtherChildren(): boolean {
    return this.childCount > (this.#content ? 1 : 0);
  }

  /** The largest claim of any state, so that the size holds still under the mouse. */
  #claimBackground(): Size {
    if (!this.#hasOtherChildren && !this.#looks?.hasImages) return NO_SIZE;
    let width = 0;
    let height = 0;
    for (const child of this.children) {
      if (child === this.#content || this.slotOf(child) !== undefined) continue;
      width = Math.max(width, child.claimedWidth);
      height = Math.max(height, child.claimedHeight);
    }
    // Its padding may be unknown until the image of a background widget arrives.
    const image = (this.#widgets?.all[0] as Appearance | undefined)?.image;
    if (image instanceof Picture) this.measureImage(image);
    for (const state of this.#looks?.hasImages && !this.#widgets ? STATES : NO_STATES) {
      const claim = claimAppearance(this.#looks!.appearances[state], (image) => this.measureImage(image));
      width = Math.max(width, claim.width);
      height = Math.max(height, claim.height);
    }
    return { width, height };
  }

  #updateLooks(): void {
    const styles = this.resolveStateStyles();
    const looks = looksOf(stateLooks.get(this)?.pickStyles(styles) ?? styles, this.#widgets?.replaced ?? NO_STATES);
    if (looks !== this.#looks && (looks.hasImages || this.#looks?.hasImages)) this.repack();
    this.#looks = looks;
    this.#widgets?.update(looks);
    this.#show();
  }

  #show(): void {
    const looks = this.#looks;
    if (!looks) return;
    const state = this.#state;
    const widgets = this.#widgets;
    const shown = widgets ? null : looks.appearances[state];
    const dimmed = state === 'off' && looks.dimsOff;
    if (shown !== this.#shown || dimmed !== this.#dimmed) this.redraw();
    this.#shown = shown;
    this.#dimmed = dimmed;
    if (!widgets) return;

    const [picked, visible] = widgets.pick(state, looks);
    const opacity = dimmed && !(picked === 'off' && widgets.replaced.includes('off')) ? DIMMED : 1;
    const layer = this.backgroundLayer > this.foregroundLayer ? 1 : -1;
    const transform = this.$shownScale < 1 ? { scale: this.$shownScale } : undefined;
    for (const widget of widgets.all) {
      if (widget.parent === this) this.setGroup(widget, { layer, opacity, transform, hidden: widget !== visible });
    }
  }

  #startFade(from: Appearance): void {
    const duration = styleValuesOf(this).fadeDuration;
    const old = this.#fade;
    const gui = Gui.of(this);
    // A fade that the game has not asked for answers only the player, and shows from its first frame.
    const isBuiltIn = isBuiltInStyle(this, 'fadeDuration');
    // Turning back halfway goes on from where it is.
    const progress = old?.from === this.#shown ? 1 - old.fadeShare : isBuiltIn ? HEAD_START : 0;
    old?.stop();
    if (!duration || this.isHidden || gui?.reducedMotion !== false || (isBuiltIn && !isTakingInput(gui))) return;
    const stopTimer = this.startTimer(0, (elapsed) => {
      this.redraw();
      if ((fade.fadeShare += elapsed / duration) >= 1) stop();
    });
    const stop = () => {
      stopTimer();
      fade.fadeShare = 1;
      this.#fade = null;
    };
    const fade = (this.#fade = { from, fadeShare: progress, stop });
    fades.set(this, fade);
  }

  #useWidgets(): BackgroundWidgets {
    const type = this.constructor as typeof Surface;
    const shared = type.$sharedBackground();
    return (this.#widgets ??= new BackgroundWidgets({
      classOf: (state) => type[INNER_CLASSES[state]] ?? (state === 'base' && shared !== Background ? shared : null),
      attach: (widget, old, silent) => {
        demand(this, 'the background', widget, checkBackground);
        // A background that is repacked may have become empty, or stopped being so.
        const onLink = () => widget.on('repack', () => this.#show());
        this.attachChild(widget, { replace: old && [old], onLink, silent });
      },
      detach: (widget) => this.detachChild(widget),
      setAttributes: (state, attributes) => {
        this.setStyles(
          Object.fromEntries(Object.entries(attributes).map(([name, value]) => [state + capitalize(name), value])),
        );
        this.#updateLooks();
      },
    }));
  }

  #getBackground(state: WidgetState): Background {
    const widget = this.#useWidgets().keep(state);
    this.#updateLooks();
    return widget as Background;
  }

  #assignBackground(state: WidgetState, widget: BackgroundWidget): void {
    this.#useWidgets().assign(state, widget);
    this.#updateLooks();
  }
}
