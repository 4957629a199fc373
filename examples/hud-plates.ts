import { FillBar, Label, VBox, type WorldLayer, type WorldPoint } from 'gesso-gui';
import type { Battle, Fighter } from './hud-battle.js';

/** Text over a game needs an outline, since anything may lie behind it. */
export class HudLabel extends Label {
  static custom_font_size = 12;
  static custom_bold = true;
  static custom_color = '#ffffff';
  static custom_text_outline = '#10131c';
  static custom_text_outline_width = 2;
  static custom_alignment = 'center';
}

export class HealthBar extends FillBar {
  static custom_length = 56;
  static custom_thickness = 9;
  static custom_content_padding = 1;
  static custom_base_color = '#10131c';
  static custom_base_radius = 10;
  static custom_fill_color = '#e5484d';
  static custom_trail_color = '#ffe9a8';
  static custom_alignment = 'center';
}

class NamePlate extends VBox {
  readonly bar: HealthBar;

  constructor({ name, health, maxHealth, isElite }: Fighter) {
    super({ cellPadding: 2 });
    this.pack(new HudLabel(name, isElite ? { color: '#ffd166', fontSize: 14 } : {}));
    this.bar = this.pack(
      new HealthBar({ max: maxHealth, value: health, ...(isElite && { length: 88, segmentCount: 4 }) }),
    );
  }
}

/** Puts a plate over each monster, a marker on the chest, and a number on each hit. `over` gives the point above a thing. */
export function addPlates(layer: WorldLayer, battle: Battle, over: (thing: { x: number; y: number }) => WorldPoint) {
  const plates = new Map<Fighter, NamePlate>();
  for (const monster of battle.monsters) {
    const place = { at: () => over(monster), priority: monster.isElite ? 1 : 0 };
    plates.set(monster, layer.add(new NamePlate(monster), place));
  }
  layer.add(new HudLabel('Treasure', { color: '#ffd166', fontSize: 14, padding: 4 }), {
    at: over(battle.chest),
    edge: true,
    accessible: true,
  });

  return function showHit(victim: Fighter, amount: number, isCritical: boolean): void {
    const plate = plates.get(victim);
    if (plate) plate.bar.value = victim.health;
    layer.floatText(amount > 0 ? amount : `+${-amount}`, {
      at: over(victim),
      offset: { y: -24 },
      drift: 60 * (Math.random() - 0.5),
      color: amount <= 0 ? '#7dffb0' : isCritical ? '#ffd166' : plate ? '#ffffff' : '#ff8080',
      fontSize: isCritical ? 26 : 18,
    });
  };
}
