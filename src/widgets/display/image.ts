import type { Description } from '../../core/description.js';
import type { Claim } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import { type Alignment, SHARES } from '../../geometry/alignment.js';
import type { Rect } from '../../geometry/rect.js';
import { styleOf } from '../../kit/styles.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { imageInColor } from '../../pictures/picture.js';
import type { ImageSource } from '../../platform.js';

export interface ImageStyles {
  /** It may still be loading. After drawing on a canvas that is shown here, call `redraw()`. */
  image: ImageSource | null;
  /**
   * `'natural'` keeps the image's own size. The others fit the rect that `sizeHint` or a fill alignment gives:
   * `'contain'` shows it all, `'cover'` crops it, and `'stretch'` distorts it.
   */
  fit: 'natural' | 'contain' | 'cover' | 'stretch';
  /** `false` scales by nearest neighbour, for pixel art. */
  smooth: boolean;
  /** The colour of an icon from `gesso-gui/icons`. Other images keep their own. */
  iconColor: Color;
}

export interface ImageOptions extends WidgetOptions, Partial<ImageStyles> {}

export interface Image extends ImageStyles {}

/** One picture. */
export class Image extends Widget {
  static override themeKey = 'Image';
  static override themeDefaults: ThemeDefaults = { Image: { icon_color: '$text' } };
  static override styles: Styles = {
    image: { type: 'image', default: null },
    fit: { type: ['natural', 'contain', 'cover', 'stretch'], default: 'natural' },
    smooth: { type: 'boolean', default: true, affects: 'paint' },
    iconColor: { type: 'color', default: null, affects: 'paint', yields: true },
  };
  static override custom_alignment: Alignment | (string & {}) = 'center';
  declare static custom_image?: ImageSource | null;
  declare static custom_fit?: ImageStyles['fit'] | (string & {});
  declare static custom_smooth?: boolean;
  declare static custom_icon_color?: Color;

  constructor(options?: Live<ImageOptions>) {
    super(options);
  }

  /** With `setAppearance`, this lets an image be a background. */
  get isEmpty(): boolean {
    return this.image === null;
  }

  /** Takes `image`, `fit` and `smooth`, and ignores the attributes of other backgrounds. */
  setAppearance({ image, fit, smooth }: Partial<ImageStyles>): void {
    Object.assign(this, { image, fit, smooth });
  }

  protected override doClaim(): Claim {
    const natural = this.image && this.measureImage(this.image);
    if (!natural || this.fit === 'natural') return natural ?? { width: 0, height: 0 };
    // A fitted image claims nothing on an axis that is hinted or filled. On another, it keeps its proportions.
    const { alignment, sizeHint } = this;
    const fills = (axis: 0 | 1) => typeof alignment !== 'string' || SHARES[alignment][axis] === null;
    const scale = sizeHint[0] / natural.width || sizeHint[1] / natural.height || 1;
    const claim = (axis: 0 | 1, length: number) => (sizeHint[axis] || fills(axis) ? 0 : Math.round(length * scale));
    return { width: claim(0, natural.width), height: claim(1, natural.height) };
  }

  /** With no name, it is decoration. */
  protected override doDescribe(): Description | null {
    return this.accessibleName ? { role: 'img' } : null;
  }

  protected override doMeasureInk(width: number, height: number): Rect | null {
    return this.image && this.measureImage(this.image) && { x: 0, y: 0, width, height };
  }

  protected override doDraw(painter: Painter): void {
    const { fit, smooth } = this;
    const image = this.image && imageInColor(this.image, styleOf(this, 'iconColor'));
    const natural = image && this.measureImage(image);
    if (!natural) return;
    const { width, height } = painter;
    if (fit === 'stretch') return painter.drawImage(image, 0, 0, width, height, { smooth });
    const scales = [width / natural.width, height / natural.height];
    if (fit === 'cover') {
      const [cropWidth, cropHeight] = [width / Math.max(...scales), height / Math.max(...scales)];
      const crop = {
        x: (natural.width - cropWidth) / 2,
        y: (natural.height - cropHeight) / 2,
        width: cropWidth,
        height: cropHeight,
      };
      return painter.drawImage(image, 0, 0, width, height, { smooth, crop });
    }
    const scale = fit === 'contain' ? Math.min(...scales) : 1;
    const [shownWidth, shownHeight] = [natural.width * scale, natural.height * scale];
    painter.drawImage(image, (width - shownWidth) / 2, (height - shownHeight) / 2, shownWidth, shownHeight, { smooth });
  }
}
