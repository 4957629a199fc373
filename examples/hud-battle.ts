// The game under both HUD examples: a hero among monsters. It knows nothing of Gesso, or of how it is drawn.

export const ARENA_RADIUS = 1100;
const NAMES = ['Goblin', 'Imp', 'Ghoul', 'Slime', 'Kobold', 'Wisp'];
const HERO_SPEED = 0.22;
const SWORD_REACH = 190;
const SWORD_INTERVAL_MS = 260;

export interface Fighter {
  readonly name: string;
  readonly maxHealth: number;
  readonly isElite: boolean;
  x: number;
  y: number;
  health: number;
  heading: number;
}

const fighter = (name: string, x: number, y: number, maxHealth: number, isElite = false): Fighter => ({
  name,
  x,
  y,
  maxHealth,
  isElite,
  health: maxHealth,
  heading: x + y,
});

export const distanceBetween = (a: { x: number; y: number }, b: { x: number; y: number }) =>
  Math.hypot(a.x - b.x, a.y - b.y);

export class Battle {
  readonly hero = { ...fighter('Hero', 0, 0, 100), health: 50 };
  readonly chest = { x: 900, y: 120 };
  readonly monsters: Fighter[];
  /** Where the hero walks to. */
  goal = { x: 0, y: 0 };
  /** A negative amount is healing. */
  onHurt: (victim: Fighter, amount: number, isCritical: boolean) => void = () => {};
  #sinceSwing = 0;

  constructor(count: number) {
    // A sunflower's spiral spreads them evenly.
    this.monsters = Array.from({ length: count }, (_, index) => {
      const [distance, angle] = [ARENA_RADIUS * 0.9 * Math.sqrt((index + 1) / count), index * 2.4];
      const [x, y] = [distance * Math.cos(angle), distance * Math.sin(angle)];
      return index % 9 === 4
        ? fighter('Ogre chief', x, y, 400, true)
        : fighter(NAMES[index % NAMES.length]!, x, y, 100);
    });
  }

  update(elapsed: number): void {
    const { hero, goal } = this;
    const share = Math.min(1, (HERO_SPEED * elapsed) / distanceBetween(hero, goal)) || 0;
    hero.x += (goal.x - hero.x) * share;
    hero.y += (goal.y - hero.y) * share;
    for (const monster of this.monsters) {
      const isOutside = Math.hypot(monster.x, monster.y) > ARENA_RADIUS;
      monster.heading = isOutside ? Math.atan2(-monster.y, -monster.x) : monster.heading + (Math.random() - 0.5) / 6;
      monster.x += 0.04 * elapsed * Math.cos(monster.heading);
      monster.y += 0.04 * elapsed * Math.sin(monster.heading);
    }
    if ((this.#sinceSwing += elapsed) < SWORD_INTERVAL_MS) return;
    this.#sinceSwing = 0;
    const near = this.#monstersWithin(SWORD_REACH);
    if (near.length) this.#hurt(near[Math.floor(Math.random() * near.length)]!, 12);
    if (near.length && hero.health > 20 && Math.random() < 0.15) this.#hurt(hero, 6);
  }

  blast(reach: number, strength: number): void {
    for (const monster of this.#monstersWithin(reach)) this.#hurt(monster, strength);
  }

  heal(): void {
    const amount = Math.min(40, this.hero.maxHealth - this.hero.health);
    this.hero.health += amount;
    this.onHurt(this.hero, -amount, false);
  }

  #monstersWithin(reach: number): Fighter[] {
    return this.monsters.filter((monster) => distanceBetween(monster, this.hero) < reach);
  }

  #hurt(victim: Fighter, strength: number): void {
    const isCritical = victim !== this.hero && Math.random() < 0.2;
    const amount = Math.round(strength * (0.8 + 0.4 * Math.random()) * (isCritical ? 2 : 1));
    // What is slain is up again at once, so that the battle never ends.
    victim.health = victim.health > amount ? victim.health - amount : victim.maxHealth;
    this.onHurt(victim, amount, isCritical);
  }
}
