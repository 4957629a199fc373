import {
  animate,
  Background,
  BarFill,
  Button,
  FillBar,
  HBox,
  Mask,
  OverlayGui,
  type Painter,
  Stack,
  VBox,
  Widget,
  WorldLayer,
} from 'gesso-gui';
import { ARENA_RADIUS, Battle } from './hud-battle.js';
import { showBattle } from './hud-pixi.js';
import { addPlates, HealthBar, HudLabel } from './hud-plates.js';

const canvas = document.querySelector('canvas')!;
const battle = new Battle(70);
const app = await showBattle(canvas, battle);
const gui = new OverlayGui(canvas);

// Pixi hears every move of the pointer on the document. This keeps its sprites from hovering under the HUD.
app.stage.hitArea = {
  contains(x, y) {
    const point = gui.fromCanvas(x, y);
    return !gui.isSolidAt(point.x, point.y);
  },
};

// The hero is in the middle of the screen, so the hero is the camera.
const layer = gui.add(
  new WorldLayer({ camera: battle.hero, overlap: 'nudge', edgePadding: 16, arrowColor: '#ffd166' }),
);
const showHit = addPlates(layer, battle, ({ x, y }) => ({ x, y: y - 24 }));

const status = gui.add(new VBox({ alignment: 'top left', padding: 16, cellPadding: 6 }));
status.pack(new HudLabel('Click or tap to walk', { alignment: 'left', fontSize: 14 }));
const health = status.pack(
  new HealthBar({
    max: 100,
    value: battle.hero.health,
    length: 200,
    thickness: 20,
    contentPadding: 2,
    segmentCount: 10,
    fillColor: '#46c37b',
    accessibleName: 'Health',
  }),
);
battle.onHurt = (victim, amount, isCritical) => {
  showHit(victim, amount, isCritical);
  health.value = battle.hero.health;
};

/** The shade that sweeps off a skill as it becomes ready. */
class Cooldown extends FillBar {
  static Fill = BarFill.styled({ custom_base_radius: 32 });
  static custom_fill_direction = 'counterclockwise';
  static custom_fill_color = '#10131cb0';
  static custom_base_color = null;
  static custom_base_outline = null;
  static custom_content_padding = 0;
  static custom_alignment = 'fill';
  static custom_accessible_role = 'none';
}

const skills = gui.add(new HBox({ alignment: 'bottom', padding: 16, cellPadding: 12 }));
function addSkill(name: string, key: string, color: string, duration: number, use: () => void): void {
  const slot = skills.pack(new Stack());
  const look = { sizeHint: [64, 64], contentPadding: 0, baseRadius: 32, baseColor: color, bold: true } as const;
  const button = slot.add(new Button(name, { ...look, fontSize: 14, baseOutline: '#10131c', baseOutlineWidth: 3 }));
  const cooldown = slot.add(new Cooldown());
  slot.add(new HudLabel(key, { alignment: 'top left', fontSize: 14, accessibleRole: 'none' }));
  button.addShortcut(key);
  button.on('click', () => {
    if (cooldown.value > 0) return;
    use();
    animate(cooldown, { value: 0 }, { from: { value: 1 }, duration, easing: 'linear', essential: true });
  });
}
addSkill('Nova', '1', '#3b68d5', 1500, () => battle.blast(330, 25));
addSkill('Quake', '2', '#b4562b', 5000, () => battle.blast(700, 40));
addSkill('Heal', '3', '#23804d', 4000, () => battle.heal());

/** A square map round the hero. The mask makes it round. */
class Minimap extends Widget {
  static custom_size_hint = [128, 128];

  protected doDraw(painter: Painter): void {
    const { width, height, context } = painter;
    const scale = width / 1500;
    const dot = ({ x, y }: { x: number; y: number }, radius: number, color: string) => {
      context.beginPath();
      context.arc(width / 2 + (x - battle.hero.x) * scale, height / 2 + (y - battle.hero.y) * scale, radius, 0, 7);
      context.fillStyle = color;
      context.fill();
    };
    painter.fillRect(0, 0, width, height, '#10131c');
    dot({ x: 0, y: 0 }, (ARENA_RADIUS + 60) * scale, '#1f3b2d');
    for (const monster of battle.monsters)
      dot(monster, monster.isElite ? 3 : 2, monster.isElite ? '#ff9f5a' : '#b18cff');
    dot(battle.chest, 4, '#ffd166');
    dot(battle.hero, 4, '#6ec6ff');
  }
}

const corner = gui.add(
  new Stack({ alignment: 'top right', padding: 16, accessibleRole: 'img', accessibleName: 'Map' }),
);
const minimap = corner.add(new Mask({ shape: 'circle', solid: true })).add(new Minimap());
corner.add(new Background({ outline: '#dfe5f2', outlineWidth: 3, radius: 64, solid: false }));
app.ticker.add(() => minimap.redraw());

Object.assign(window, { gui, app, battle, layer });
