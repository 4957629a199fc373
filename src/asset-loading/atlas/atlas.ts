import type { FrameAnimation } from '../../pictures/animation.js';
import { pictureOf } from '../../pictures/derived-picture.js';
import type { Picture } from '../../pictures/picture.js';
import { checkFields, checkPositive, demand, show, suggest, UsageError } from '../../errors.js';
import type { ImageSource } from '../../platform.js';
import { framesStartingWith, stemOf } from './frame-names.js';
import { CrispPicture, pixelSizeOf, Region, sliced } from './region.js';
import type { AtlasSheet, SheetAnimation, SheetFrame, SheetPage } from './sheet.js';

export interface AnimationOptions {
  /** Milliseconds for each frame. The default is what the file says, else 100. */
  readonly duration?: number;
  /** How many times it plays. The default is what the file says, else for ever. */
  readonly repeat?: number;
}

/** A page's image, and its pixels in a GUI pixel. */
export type PageImage = readonly [image: ImageSource, density: number];

const contentOf = ({ rect, turns, size, offset, duration, borders }: SheetFrame) =>
  JSON.stringify([rect, turns, size, offset.x, offset.y, duration, borders]);

/** Named pictures and animations that share a few images. */
export class Atlas {
  readonly #file: string;
  readonly #pictures = new Map<string, Picture>();
  /** The full names, by what they are without an extension or an index. */
  readonly #stems = new Map<string, string>();
  readonly #durations = new Map<string, number | undefined>();
  readonly #animations = new Map<string, SheetAnimation>();

  /** @internal */
  constructor(file: string, sheets: readonly AtlasSheet[], imageOf: (page: SheetPage) => PageImage) {
    this.#file = file;
    const regions = new Map<string, { region: Region; frame: SheetFrame; page: SheetPage }>();
    for (const page of sheets.flatMap(({ pages }) => pages)) {
      const [image, density] = imageOf(page);
      const picture = page.smooth === false ? new CrispPicture(pictureOf(image)) : pictureOf(image);
      const size = picture.size && pixelSizeOf(picture);
      for (const frame of page.frames) {
        const { x, y, width, height } = frame.rect;
        const [right, bottom] = frame.turns % 2 ? [x + height, y + width] : [x + width, y + height];
        if (size && (right > size.width || bottom > size.height))
          throw frame.fail(`reaches outside its image, which is ${size.width} by ${size.height}. Export both again.`);
        const earlier = regions.get(frame.name);
        if (earlier?.page === page && contentOf(earlier.frame) === contentOf(frame)) continue;
        if (earlier) throw frame.fail('has the name of an earlier frame. Rename one.');
        const region = new Region(picture, frame, density, size);
        regions.set(frame.name, { region, frame, page });
        this.#durations.set(frame.name, frame.duration);
        this.#add(frame.name, sliced(region, frame.borders, frame.padding), frame.alias);
      }
    }
    for (const { slices, animations } of sheets) {
      for (const { name, frame, bounds, borders } of slices) {
        const page = regions.get(frame)!.region;
        const cutout = { rect: bounds, turns: 0, size: bounds, offset: { x: 0, y: 0 } };
        this.#add(name, sliced(new Region(page, cutout, page.density), borders));
      }
      for (const animation of animations) this.#animations.set(animation.name, animation);
    }
  }

  /** Those of its frames and slices, in the file's order. */
  get names(): string[] {
    return [...this.#pictures.keys()];
  }

  get animationNames(): string[] {
    return [...this.#animations.keys()];
  }

  has(name: string | number): boolean {
    return this.#pictures.has(`${name}`) || this.#stems.has(`${name}`);
  }

  /** A frame or a slice, by its name with or without the extension. One that has borders is a nine-slice. */
  image(name: string | number): Picture {
    const picture = this.#pictures.get(`${name}`) ?? this.#pictures.get(this.#stems.get(`${name}`)!);
    if (picture) return picture;
    throw new UsageError(this.#file, `${show(name)} is not in the atlas. ${suggest(`${name}`, this.#stems.keys())}`);
  }

  /** A named animation, else the numbered frames whose names start so, else a list of frames. With nothing, all its frames. */
  animation(
    which: string | readonly (string | number)[] = [...this.#durations.keys()],
    options: AnimationOptions = {},
  ): FrameAnimation {
    demand(this.#file, 'options', options, (value) =>
      checkFields(value, { duration: checkPositive, repeat: checkPositive }),
    );
    const named = typeof which === 'string' ? this.#animations.get(which) : undefined;
    const names = named?.frames ?? (typeof which === 'string' ? framesStartingWith(which, this.names) : which);
    if (!names.length) {
      const fix = this.#animations.size ? suggest(which, this.animationNames) : "Give the start of its frames' names.";
      throw new UsageError(this.#file, `${show(which)} is not one of its animations. ${fix}`);
    }
    const frames = names.map((name) => ({
      image: this.image(name),
      duration: options.duration ?? this.#durations.get(this.#stems.get(`${name}`) ?? `${name}`) ?? 100,
    }));
    return { frames, repeat: options.repeat ?? named?.repeat };
  }

  #add(name: string, picture: Picture, alias = stemOf(name)): void {
    this.#pictures.set(name, picture);
    if (!this.#stems.has(alias)) this.#stems.set(alias, name);
  }
}
