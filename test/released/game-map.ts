import { animate, type Description, type Direction, Gui, type Painter, type Point, Widget } from 'gesso-gui';
import { type Sprite, spriteOf } from './game-art.js';
import { type Cellar, type News, STEPS } from './game-rules.js';

const TILES: Record<string, Sprite> = {
  '#': 'wall',
  K: 'keeper',
  '^': 'spikes',
  D: 'door',
  e: 'ember',
  k: 'key',
  p: 'potion',
};
const SPRITES = Object.fromEntries(
  [...Object.values(TILES), 'floor', 'hero', 'slime'].map((name) => [name, spriteOf(name as Sprite)]),
);
const STEP_MS = 110;

/** The playfield is a widget too, so every device reaches it the same way. Arrows step, and a tap walks there. */
export class CellarMap extends Widget {
  static custom_focusable = true;
  static custom_autofocus = true;
  static custom_focus_on_click = true;
  static custom_cursor = 'pointer';

  readonly #cellar: Cellar;
  readonly #tell: (news: News) => void;
  readonly #shown: { x: number; y: number };
  #tile = 8;
  #corner: Point = { x: 0, y: 0 };
  #stopWalking?: () => void;

  constructor(cellar: Cellar, tell: (news: News) => void) {
    super({ helpId: 'map' });
    this.#cellar = cellar;
    this.#tell = tell;
    this.#shown = { ...cellar.hero };
    this.on('action', (event) => {
      if (!(event.action in STEPS)) return;
      event.preventDefault();
      this.stopWalking();
      this.#step(event.action as Direction);
    });
    this.on('click', ({ source, localX, localY }) => {
      const [x, y] = [localX - this.#corner.x, localY - this.#corner.y].map((at) => Math.floor(at / this.#tile));
      if (/mouse|touch|pen/.test(source)) this.#walkTo({ x, y });
    });
  }

  // Where the hero is drawn, for tweens.
  get heroX(): number {
    return this.#shown.x;
  }

  set heroX(x: number) {
    this.#shown.x = x;
    this.redraw();
  }

  get heroY(): number {
    return this.#shown.y;
  }

  set heroY(y: number) {
    this.#shown.y = y;
    this.redraw();
  }

  stopWalking(): void {
    this.#stopWalking?.();
  }

  protected doClaim() {
    return { width: 16 * this.#cellar.tiles[0].length, height: 16 * this.#cellar.tiles.length };
  }

  /** Tiles are a whole multiple of the art's eight pixels. */
  protected doResize(width: number, height: number): void {
    const [columns, rows] = [this.#cellar.tiles[0].length, this.#cellar.tiles.length];
    this.#tile = 8 * Math.floor(Math.min(width / columns, height / rows) / 8);
    this.#corner = { x: (width - columns * this.#tile) >> 1, y: (height - rows * this.#tile) >> 1 };
  }

  protected doDraw(painter: Painter): void {
    const size = this.#tile;
    const draw = (name: string, { x, y }: Point) =>
      painter.drawImage(SPRITES[name], this.#corner.x + x * size, this.#corner.y + y * size, size, size);
    this.#cellar.tiles.forEach((row, y) =>
      row.forEach((tile, x) => ['floor', TILES[tile]].forEach((name) => name && draw(name, { x, y }))),
    );
    for (const slime of this.#cellar.slimes) draw('slime', slime);
    draw('hero', this.#shown);
  }

  protected doShapeFocus() {
    return null;
  }

  protected doDescribe(): Description {
    return { role: 'application', name: 'The cellar', description: this.#surroundings };
  }

  get #surroundings(): string {
    const { hero, tiles, slimes } = this.#cellar;
    const at = (x: number, y: number) =>
      slimes.some((slime) => slime.x === x && slime.y === y) ? 'slime' : (TILES[tiles[y][x]] ?? 'floor');
    return Object.entries(STEPS)
      .map(([way, { x, y }]) => `${way} ${at(hero.x + x, hero.y + y)}`)
      .join(', ');
  }

  #step(direction: Direction): News {
    const news = this.#cellar.move(direction);
    animate(this, { heroX: this.#cellar.hero.x, heroY: this.#cellar.hero.y }, { duration: STEP_MS });
    Gui.of(this)?.announce(this.#surroundings, { interrupt: true });
    this.#tell(news);
    return news;
  }

  /** Anything that happens on the way stops the walk. */
  #walkTo(goal: Point): void {
    this.stopWalking();
    const direction = this.#cellar.wayTo(goal);
    if (direction && this.#step(direction) === 'moved')
      this.#stopWalking = Gui.of(this)?.after(STEP_MS, () => this.#walkTo(goal));
  }
}
