import { Background, Button, Frame, Gui, HBox, Label, type MapLink, Observable, VBox, ZoomPane } from 'gesso-gui';
import * as icons from 'gesso-gui/icons';

/** Its name, its icon, its place on the map, and the skill that it needs. */
const SKILLS: [string, icons.Icon, number, number, string?][] = [
  ['Spark', icons.star, 0, 0],
  ['Ember', icons.fire, -130, -60, 'Spark'],
  ['Blast', icons.bomb, -270, -130, 'Ember'],
  ['Forge', icons.hammer, -280, 10, 'Ember'],
  ['Ruin', icons.skull, -430, -170, 'Blast'],
  ['Steel', icons.swords, -440, 30, 'Forge'],
  ['Rain', icons.drop, 130, -60, 'Spark'],
  ['Frost', icons.snowflake, 270, -130, 'Rain'],
  ['Storm', icons.bolt, 280, 10, 'Rain'],
  ['Stasis', icons.hourglass, 430, -170, 'Frost'],
  ['Far sight', icons.eye, 440, 30, 'Storm'],
  ['Growth', icons.leaf, 0, 120, 'Spark'],
  ['Mend', icons.heart, -120, 220, 'Growth'],
  ['Bark', icons.shield, 120, 220, 'Growth'],
  ['Focus', icons.target, 0, -150, 'Spark'],
  ['Mastery', icons.crown, 0, -270, 'Focus'],
];
const LEARNED_COLOR = '#ffd25e';

class SkillButton extends Button {
  static custom_size_hint = [64, 64];
  static custom_content_padding = 0;
  static custom_base_radius = 32;
}

const gui = new Gui(document.querySelector('canvas')!);
gui.add(new Background({ gradient: ['#0f1428', '#1b2342'] }));
const page = gui.add(new VBox());
const points = new Observable(5);
const header = page.pack(new HBox({ padding: 12, cellPadding: 12 }));
header.add(new Label('Skills', { variant: 'title', alignment: 'left', accessibleRole: 'heading' }));
header.pack(
  new Label(
    points.map((count) => `Points: ${count}`),
    { alignment: 'center' },
  ),
);
header.pack(new Button('See all', { sizeHint: [0, 44], onClick: () => map.zoomToFit() }));

const map = page.add(new ZoomPane({ accessibleName: 'Skill tree', minZoom: 0.3, maxZoom: 2.5, innerPadding: 32 }));
const hint = page
  .pack(new Frame({ alignment: 'fill', padding: 12, maxSize: [560, null], contentPadding: 12 }))
  .add(new Label('Drag to look around, and choose a skill.', { wrap: true, textAlignment: 'center' }));

const buttons = new Map<string, Button>();
const links = new Map<string, MapLink>();
const learned = new Set<string>();

function learn(name: string): void {
  learned.add(name);
  buttons.get(name)!.variant = 'primary';
  const link = links.get(name);
  if (link) link.color = LEARNED_COLOR;
}

function choose(name: string, needs?: string): string {
  if (learned.has(name)) return `You know ${name}.`;
  if (needs && !learned.has(needs)) return `${name} needs ${needs}.`;
  if (!points.value) return 'You have no points left.';
  points.value--;
  learn(name);
  return `You have learned ${name}.`;
}

for (const [name, icon, x, y, needs] of SKILLS) {
  const onClick = () => (hint.text = choose(name, needs));
  const button = map.add(new SkillButton({ image: icon.sized(30), accessibleName: name, onClick }), { x, y });
  buttons.set(name, button);
  if (needs) links.set(name, map.link(buttons.get(needs)!, button, { thickness: 4 }));
}
for (const name of ['Spark', 'Ember', 'Rain', 'Frost']) learn(name);
