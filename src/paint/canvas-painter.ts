import { isLive, naturalSize } from '../pictures/image.js';
import { Picture } from '../pictures/picture.js';
import { paintImage } from '../pictures/raster.js';
import {
  type EdgeBox,
  copyBox,
  coverPixels,
  encloses,
  intersect,
  isEmpty,
  makeBox,
  type Rect,
  rectOf,
  roundEdge,
  setBox,
} from '../geometry/rect.js';
import { isUpright, mapBox, type Matrix, multiply, scaleOf, scaling } from '../geometry/transform.js';
import type { ImageSource, Platform } from '../platform.js';
import type { TextRun } from '../text/font.js';
import { type Appearance, imagesOf, reachOf } from './appearance.js';
import type { Color } from './color.js';
import type { DrawImageOptions, Painter } from './painter.js';
import type { Pen } from './pen.js';
import { gradientOf, lineWidthOf, renderAppearance } from './render-appearance.js';
import { reachOfEffect, renderText, type TextEffect } from './render-text.js';
import { imageId, type Sprites } from './sprites.js';

// The effort of drawing, where a plain shape is 1.
const OUTLINE_EFFORT = 4;
/** Nothing is known of what a widget draws through the context, and it is rarely little. */
const CONTEXT_EFFORT = 30;

/** What an appearance's sprite is cached under. Null for one that plain rectangles can paint. */
type Recipe = { readonly name: string; readonly images: readonly ImageSource[] } | null;

const recipes = /*#__PURE__*/ new WeakMap<Appearance, Recipe>();

function recipeOf(appearance: Appearance): Recipe {
  let recipe = recipes.get(appearance);
  if (recipe === undefined) {
    const images = imagesOf(appearance);
    const withoutImages = (_: string, value: unknown) => (images.includes(value as ImageSource) ? 1 : value);
    const plain = !appearance.radius && !appearance.shadow && !appearance.border && !images.length;
    recipes.set(appearance, (recipe = plain ? null : { name: JSON.stringify(appearance, withoutImages), images }));
  }
  return recipe;
}

/**
 * The painter behind `doDraw`. It works in *plane* pixels: the canvas's own pixels while the widget is upright,
 * and pixels of the same size in a turned plane while it is rotated.
 */
export class CanvasPainter implements Painter {
  width = 0;
  height = 0;
  scale = 1;
  opacity = 1;
  /** What the widget has asked to be drawn so far, whether it showed or not. One plain shape is 1. */
  effort = 0;
  readonly pen: Pen;
  readonly #sprites: Sprites;
  readonly #platform: Platform;
  #space: Matrix | null = null;
  /** From a turned plane to the canvas. */
  #turn: Matrix | null = null;
  #x = 0;
  #y = 0;
  #groupOpacity = 1;
  #lent = false;
  #saved = false;
  readonly #ink = makeBox();
  readonly #box = makeBox();
  readonly #glyphs = makeBox();
  readonly #scratch = makeBox();

  constructor(pen: Pen, sprites: Sprites, platform: Platform) {
    this.pen = pen;
    this.#sprites = sprites;
    this.#platform = platform;
  }

  /** Starts a widget whose corner is at `x`, `y` in a space that `space` maps to the canvas. */
  enter(space: Matrix, x: number, y: number, width: number, height: number, ink: EdgeBox, opacity: number): void {
    this.#moveTo(space, x, y);
    this.width = width;
    this.height = height;
    this.opacity = 1;
    this.effort = 0;
    this.#groupOpacity = opacity;
    this.#toPlane(this.#ink, ink.left, ink.top, ink.right, ink.bottom);
    if (this.#turn) this.#drawsWhole(this.#ink);
    else coverPixels(this.#ink);
  }

  leave(): void {
    if (this.#lent) this.pen.takeBack();
    this.#lent = false;
  }

  /** Clips to a box in the given space, until `pen.popClip`. */
  pushClip(space: Matrix, x: number, y: number, clip: EdgeBox): void {
    this.#moveTo(space, x, y);
    const box = this.#snap(clip.left, clip.top, clip.right - clip.left, clip.bottom - clip.top);
    if (this.#turn) this.#drawsWhole(box);
    this.pen.pushClip(this.#turn, box, this.#onCanvas(box));
  }

  get context(): CanvasRenderingContext2D {
    const { pen, scale } = this;
    if (!this.#lent) {
      this.#lent = true;
      this.effort += CONTEXT_EFFORT;
      this.#drawsWhole(this.#ink);
      pen.lend();
      pen.useTransform(this.#turn ?? 1);
      pen.clipTo(this.#ink);
      pen.useAlpha(this.#groupOpacity * this.opacity);
      const corner = this.#snap(0, 0, 0, 0);
      const { context } = pen;
      context.transform(scale, 0, 0, scale, corner.left, corner.top);
      // What earlier widgets left here depends on the damage, so it must not show.
      context.fillStyle = context.strokeStyle = '#000';
      context.lineWidth = 1;
      context.lineJoin = 'miter';
      context.font = '10px sans-serif';
      context.letterSpacing = '0px';
      context.textAlign = 'left';
      context.direction = 'ltr';
      context.beginPath();
    }
    return pen.context;
  }

  fillRect(x: number, y: number, width: number, height: number, color: Color): void {
    if (!color) return;
    this.effort++;
    this.#fill(this.#snap(x, y, width, height), color);
  }

  strokeRect(x: number, y: number, width: number, height: number, color: Color, lineWidth = 1): void {
    if (!color) return;
    this.effort++;
    const box = this.#snap(x, y, width, height);
    const { left, top, right, bottom } = box;
    const line = lineWidthOf(lineWidth, this.scale);
    if (2 * line >= Math.min(right - left, bottom - top)) return this.#fill(box, color);
    this.#fill(setBox(box, left, top, right, top + line), color);
    this.#fill(setBox(box, left, bottom - line, right, bottom), color);
    this.#fill(setBox(box, left, top + line, left + line, bottom - line), color);
    this.#fill(setBox(box, right - line, top + line, right, bottom - line), color);
  }

  drawAppearance(appearance: Appearance, x: number, y: number, width: number, height: number): void {
    const recipe = recipeOf(appearance);
    if (!recipe) {
      const { color = null, gradient, outline = null } = appearance;
      this.fillRect(x, y, width, height, color);
      if (gradient) {
        this.effort++;
        const box = this.#snap(x, y, width, height);
        this.#fill(box, gradientOf(this.pen.context, gradient, rectOf(box)));
      }
      if (outline) this.strokeRect(x, y, width, height, outline, appearance.outlineWidth);
      return;
    }
    this.effort++;
    const { scale } = this;
    const box = this.#snap(x, y, width, height);
    if (isEmpty(box)) return;
    const reach = reachOf(appearance);
    const margin = (side: number) => Math.floor(side * scale);
    const [left, top, right, bottom] = [
      margin(reach.left),
      margin(reach.top),
      margin(reach.right),
      margin(reach.bottom),
    ];
    const name = `${scale} ${recipe.images.map((image) => naturalSize(image) && imageId(image)).join()} ${recipe.name}`;
    setBox(box, box.left - left, box.top - top, box.right + right, box.bottom + bottom);
    this.#stamp(name, box, (context, area) => {
      const inner = {
        x: area.x + left,
        y: area.y + top,
        width: area.width - left - right,
        height: area.height - top - bottom,
      };
      renderAppearance(context, appearance, inner, scale, this.#platform);
    });
  }

  drawImage(
    image: ImageSource,
    x: number,
    y: number,
    width: number,
    height: number,
    options: DrawImageOptions = {},
  ): void {
    this.effort++;
    const size = naturalSize(image);
    const box = this.#snap(x, y, width, height);
    if (!size || isEmpty(box)) return;
    const { smooth = true, crop } = options;
    const isOwnSize = box.right - box.left === size.width && box.bottom - box.top === size.height;
    if (!crop && isOwnSize && !(image instanceof Picture)) return this.#copy(image as CanvasImageSource, box);
    const brush = { platform: this.#platform, scale: this.scale, smooth };
    const name = isLive(image) ? null : `${this.scale} ${imageId(image)} ${smooth} ${JSON.stringify(crop)}`;
    this.#stamp(name, box, (context, area) => {
      if (!crop) return paintImage(context, image, area, brush);
      const [across, down] = [area.width / crop.width, area.height / crop.height];
      const corner = { x: area.x - crop.x * across, y: area.y - crop.y * down };
      paintImage(context, image, { ...corner, width: size.width * across, height: size.height * down }, brush);
    });
  }

  drawText(run: TextRun, x: number, y: number, color: Color, effect?: TextEffect): void {
    if (run.parts) return run.parts.forEach((part) => this.drawText(part.run, x + part.x, y, color, effect));
    if (!color || !run.text) return;
    const { pen, scale } = this;
    const { font } = run;
    const spread = effect?.spread;
    this.effort += spread ? OUTLINE_EFFORT : 1;
    const { left, top: baseline } = this.#snap(x, y, 0, 0);
    const glyphs = setBox(
      this.#glyphs,
      left + run.left * scale,
      baseline + run.top * scale,
      left + run.right * scale,
      baseline + run.bottom * scale,
    );
    // Glyphs are measured at scale 1. At others, hinting and antialiasing put ink further outside them.
    const margin = (scale === 1 ? 0.5 : 1.5) + (font.size / 32 + (effect ? reachOfEffect(effect) : 0)) * scale;
    const box = setBox(
      this.#box,
      glyphs.left - margin,
      glyphs.top - margin,
      glyphs.right + margin,
      glyphs.bottom + margin,
    );
    coverPixels(box);
    if (font.paint || effect?.blur) {
      const [dx, dy] = [left - box.left, baseline - box.top];
      const name = `${scale} ${dx} ${dy} ${font.css} ${font.letterSpacing} ${run.rtl} ${color} ${JSON.stringify(effect)} ${run.text}`;
      return this.#stamp(name, box, (context, area) => {
        context.translate(area.x + dx, area.y + dy);
        renderText(context, run, color, effect ?? {}, { platform: this.#platform, scale, smooth: true });
      });
    }
    // The font is set outside any clip, so that the next region finds it there.
    if (!this.#lent && pen.reaches(this.#onCanvas(box))) pen.useFont(run);
    if (!this.#start(box)) return;
    // Chromium skips text whose measured glyphs miss the clip, and that ink with it.
    if (scale !== 1 && !pen.reaches(glyphs)) this.#drawsWhole(box);
    pen.useTransform(this.#turn ? multiply(this.#turn, scaling(scale)) : scale);
    pen.useFont(run);
    pen.useFill(color);
    // An outline costs less to draw again than to keep, as a score's would be for one frame.
    if (spread) {
      pen.useStroke(2 * spread);
      pen.context.strokeText(run.text, left / scale, baseline / scale);
    }
    pen.context.fillText(run.text, left / scale, baseline / scale);
    this.#finish();
  }

  #moveTo(space: Matrix, x: number, y: number): void {
    if (space !== this.#space) {
      this.#space = space;
      const upright = isUpright(space);
      this.scale = upright ? space[0] : scaleOf(space);
      this.#turn = upright ? null : multiply(space, scaling(1 / this.scale));
    }
    this.#x = x * this.scale + (this.#turn ? 0 : space[4]);
    this.#y = y * this.scale + (this.#turn ? 0 : space[5]);
  }

  #toPlane(box: EdgeBox, left: number, top: number, right: number, bottom: number): EdgeBox {
    const { scale } = this;
    return setBox(
      box,
      this.#x + left * scale,
      this.#y + top * scale,
      this.#x + right * scale,
      this.#y + bottom * scale,
    );
  }

  /** Rounds edges, not sizes, so that neighbours meet without a seam. */
  #snap(x: number, y: number, width: number, height: number): EdgeBox {
    const box = this.#toPlane(this.#box, x, y, x + width, y + height);
    if (this.#turn) return box;
    return setBox(box, roundEdge(box.left), roundEdge(box.top), roundEdge(box.right), roundEdge(box.bottom));
  }

  #onCanvas(box: EdgeBox): EdgeBox {
    return this.#turn ? coverPixels(mapBox(copyBox(this.#scratch, box), this.#turn)) : box;
  }

  #drawsWhole(box: EdgeBox): void {
    this.pen.drawsWhole(this.#onCanvas(box));
  }

  /** Readies the pen to draw within `box`. Returns false where nothing would show. */
  #start(box: EdgeBox, save = false): boolean {
    const { pen } = this;
    const onCanvas = this.#onCanvas(box);
    if (isEmpty(box) || !pen.reaches(onCanvas)) return false;
    if (pen.crossesClip(onCanvas)) pen.applyClip();
    const spills = !encloses(this.#ink, box);
    this.#saved = save || spills || this.#lent;
    if (this.#lent) pen.forget();
    if (this.#saved) pen.save();
    if (spills) {
      pen.useTransform(this.#turn ?? 1);
      pen.clipTo(this.#ink);
    }
    pen.useAlpha(this.#groupOpacity * this.opacity);
    return true;
  }

  #finish(): void {
    if (this.#saved) this.pen.restore();
  }

  #fill(box: EdgeBox, fill: string | CanvasGradient): void {
    const { pen } = this;
    // A rectangle is cut to size, and so needs no clip.
    if (!this.#turn) intersect(box, pen.drawLimit);
    if (!this.#start(intersect(box, this.#ink))) return;
    pen.useTransform(this.#turn ?? 1);
    pen.useFill(fill);
    pen.context.fillRect(box.left, box.top, box.right - box.left, box.bottom - box.top);
    this.#finish();
  }

  #copy(image: CanvasImageSource, box: EdgeBox): void {
    if (!this.#start(box)) return;
    try {
      this.pen.useTransform(this.#turn ?? 1);
      this.pen.context.drawImage(image, box.left, box.top, box.right - box.left, box.bottom - box.top);
    } finally {
      this.#finish();
    }
  }

  #copySprite(sprite: CanvasImageSource, box: EdgeBox): void {
    if (this.#turn || this.#lent) return this.#copy(sprite, box);
    this.pen.copy(sprite, box, copyBox(this.#scratch, this.#ink), this.#groupOpacity * this.opacity);
  }

  /** Fills `box` by `draw`, through a cached sprite if it has a name and is not too large. */
  #stamp(name: string | null, box: EdgeBox, draw: (context: CanvasRenderingContext2D, area: Rect) => void): void {
    if (!this.pen.reaches(this.#onCanvas(box))) return;
    const width = Math.ceil(box.right - box.left);
    const height = Math.ceil(box.bottom - box.top);
    const sprite =
      name && this.#sprites.get(name, width, height, (context) => draw(context, { x: 0, y: 0, width, height }));
    if (sprite) return this.#copySprite(sprite, box);
    if (!this.#start(box, true)) return;
    try {
      this.#drawsWhole(box);
      this.pen.useTransform(this.#turn ?? 1);
      this.pen.clipTo(box);
      draw(this.pen.context, rectOf(box));
    } finally {
      this.#finish();
    }
  }
}
