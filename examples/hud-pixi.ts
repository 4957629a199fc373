import { Application, Container, Graphics, GraphicsContext } from 'pixi.js';
import { ARENA_RADIUS, type Battle } from './hud-battle.js';

function figure(color: string, size: number): GraphicsContext {
  const art = new GraphicsContext().ellipse(0, size * 0.8, size, size * 0.4).fill({ color: '#000', alpha: 0.25 });
  art.circle(0, 0, size).fill(color).stroke({ color: '#10131c', width: 2 });
  for (const side of [-1, 1]) art.circle(side * size * 0.35, -size * 0.15, size * 0.16).fill('#10131c');
  return art;
}

function ground(): Graphics {
  const art = new Graphics().circle(0, 0, ARENA_RADIUS + 60).fill('#2f5741');
  for (let index = 0; index < 260; index++) {
    const [distance, angle] = [ARENA_RADIUS * Math.sqrt(index / 260), index * 2.4 + Math.sin(index)];
    art.ellipse(distance * Math.cos(angle), distance * Math.sin(angle), 14 + (index % 5) * 7, 6 + (index % 3) * 4);
  }
  return art.fill('#386449');
}

/** Draws the battle with PixiJS, with the hero in the middle. A press sends the hero there. */
export async function showBattle(canvas: HTMLCanvasElement, battle: Battle) {
  const app = new Application();
  const resolution = devicePixelRatio;
  await app.init({ canvas, resizeTo: window, resolution, background: '#16261f', antialias: true });
  const world = app.stage.addChild(new Container({ eventMode: 'static' }));
  world.addChild(ground());
  const chest = new Graphics().roundRect(-18, -12, 36, 26, 4).fill('#d9a066').stroke({ color: '#10131c', width: 2 });
  world.addChild(chest).position.copyFrom(battle.chest);

  const [small, elite] = [figure('#b18cff', 13), figure('#ff9f5a', 19)];
  const sprites = [...battle.monsters, battle.hero].map((fighter) => {
    const art = fighter === battle.hero ? figure('#6ec6ff', 16) : fighter.isElite ? elite : small;
    const sprite = world.addChild(new Graphics({ context: art, eventMode: 'static' }));
    sprite.on('pointerover', () => sprite.scale.set(1.25)).on('pointerout', () => sprite.scale.set(1));
    return { sprite, fighter };
  });
  world.on('pointerdown', (event) => (battle.goal = event.getLocalPosition(world)));

  app.ticker.add(({ deltaMS }) => {
    battle.update(deltaMS);
    for (const { sprite, fighter } of sprites) sprite.position.set(fighter.x, fighter.y);
    world.position.set(app.screen.width / 2 - battle.hero.x, app.screen.height / 2 - battle.hero.y);
  });
  return app;
}
