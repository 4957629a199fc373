import { type Direction, Observable, type Point } from 'gesso-gui';

export type Item = 'potion' | 'key';
export type News = 'moved' | 'talks' | 'hurt' | 'found' | 'locked' | 'won' | 'lost' | 'blocked';

export const FULL_HEALTH = 6;
export const STEPS: Record<Direction, Point> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};
const PICKUPS: Record<string, Item> = { p: 'potion', k: 'key' };

const plus = (a: Point, b: Point) => ({ x: a.x + b.x, y: a.y + b.y });
const same = (a: Point, b: Point) => a.x === b.x && a.y === b.y;

/** One game: bring every ember to the keeper. Nothing moves until the hero does. */
export class Cellar {
  readonly tiles: string[][];
  readonly slimes: Point[];
  readonly health = new Observable(FULL_HEALTH);
  readonly embers = new Observable(0);
  readonly emberCount: number;
  readonly bag: (Item | null)[] = Array(6).fill(null);
  hero: Point;
  turns = 0;
  readonly #slimePace: number;

  constructor(level: string, isHard: boolean) {
    this.tiles = level
      .trim()
      .split(/\r?\n/)
      .map((row) => [...row]);
    [this.hero] = this.#take('@');
    this.slimes = this.#take('s');
    this.emberCount = this.tiles.flat().filter((tile) => tile === 'e').length;
    this.#slimePace = isHard ? 1 : 2;
  }

  move(direction: Direction): News {
    const to = plus(this.hero, STEPS[direction]);
    const tile = this.tiles[to.y][to.x];
    const slime = this.slimes.findIndex((each) => same(each, to));
    if (tile === '#') return 'blocked';
    if (tile === 'K') return this.embers.value === this.emberCount ? 'won' : 'talks';
    if (tile === 'D' && !this.#spend('key')) return 'locked';
    if (slime >= 0) this.slimes.splice(slime, 1);
    else this.hero = to;
    if (slime < 0 && tile !== '^') this.tiles[to.y][to.x] = '.';
    if (slime < 0 && tile === 'e') this.embers.value++;
    if (slime < 0 && PICKUPS[tile]) this.bag[this.bag.indexOf(null)] = PICKUPS[tile];
    const wounds = +(slime < 0 && tile === '^') + (++this.turns % this.#slimePace ? 0 : this.#moveSlimes());
    this.health.value = Math.max(0, this.health.value - wounds);
    return !this.health.value ? 'lost' : wounds ? 'hurt' : slime < 0 && /[epk]/.test(tile) ? 'found' : 'moved';
  }

  drink(slot: number): void {
    this.bag[slot] = null;
    this.health.value = Math.min(FULL_HEALTH, this.health.value + 3);
  }

  /** The first step of the shortest walk to a tile, or null if there is none. */
  wayTo(goal: Point): Direction | null {
    const walks: [Point, Direction | null][] = [[this.hero, null]];
    for (const [at, first] of walks) {
      if (same(at, goal)) return first;
      const tile = this.tiles[at.y][at.x];
      if (tile === 'K' || (tile === 'D' && !this.bag.includes('key'))) continue;
      for (const direction of Object.keys(STEPS) as Direction[]) {
        const next = plus(at, STEPS[direction]);
        if (this.tiles[next.y][next.x] !== '#' && !walks.some(([seen]) => same(seen, next)))
          walks.push([next, first ?? direction]);
      }
    }
    return null;
  }

  /** Returns how many of them bit. */
  #moveSlimes(): number {
    const distanceOf = ({ x, y }: Point) => Math.abs(x - this.hero.x) + Math.abs(y - this.hero.y);
    const isFree = (at: Point) => this.tiles[at.y][at.x] === '.' && !this.slimes.some((other) => same(other, at));
    return this.slimes.filter((slime) => {
      const distance = distanceOf(slime);
      const nearer = Object.values(STEPS)
        .map((step) => plus(slime, step))
        .find((at) => distanceOf(at) < distance && isFree(at));
      if (distance > 1 && distance < 5 && nearer) Object.assign(slime, nearer);
      return distance === 1;
    }).length;
  }

  #spend(item: Item): boolean {
    const slot = this.bag.indexOf(item);
    if (slot >= 0) this.bag[slot] = null;
    return slot >= 0;
  }

  #take(sign: string): Point[] {
    return this.tiles.flatMap((row, y) => row.flatMap((tile, x) => (tile === sign ? ((row[x] = '.'), { x, y }) : [])));
  }
}
