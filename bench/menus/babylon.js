import { Engine } from '@babylonjs/core/Engines/engine.js';
import { Scene } from '@babylonjs/core/scene.js';
import { Camera } from '@babylonjs/core/Cameras/camera.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture.js';
import { Button } from '@babylonjs/gui/2D/controls/button.js';
import { StackPanel } from '@babylonjs/gui/2D/controls/stackPanel.js';

const canvas = Object.assign(document.createElement('canvas'), { width: 400, height: 300 });
const engine = new Engine(document.getElementById('host').appendChild(canvas)),
  scene = new Scene(engine);
new Camera('camera', Vector3.Zero(), scene);
const panel = Object.assign(new StackPanel(), {
  spacing: 10,
  width: '200px',
  horizontalAlignment: 0,
  verticalAlignment: 0,
});
AdvancedDynamicTexture.CreateFullscreenUI('ui').addControl(panel);
for (const name of ['Play', 'Options', 'Quit']) {
  const b = Object.assign(Button.CreateSimpleButton(name, name), { height: '40px', color: '#fff', background: '#357' });
  b.onPointerClickObservable.add(() => console.log(name));
  panel.addControl(b);
}
engine.runRenderLoop(() => scene.render());
