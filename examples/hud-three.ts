import { OverlayGui, WorldLayer } from 'gesso-gui';
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { ARENA_RADIUS, Battle } from './hud-battle.js';
import { addPlates, HudLabel } from './hud-plates.js';

const canvas = document.querySelector('canvas')!;
const battle = new Battle(70);

const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
const scene = new THREE.Scene();
scene.background = new THREE.Color('#27304a');
scene.add(new THREE.HemisphereLight('#ffffff', '#30261c', 2.6));
const camera = new THREE.PerspectiveCamera(50, 1, 10, 5000);
camera.position.set(0, 260, 520);
const controls = new OrbitControls(camera, canvas);
Object.assign(controls, { autoRotate: true, autoRotateSpeed: 0.6, maxPolarAngle: 1.45 });

function addMesh(geometry: THREE.BufferGeometry, color: string): THREE.Mesh {
  const mesh = new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ color }));
  scene.add(mesh);
  return mesh;
}
addMesh(new THREE.CircleGeometry(ARENA_RADIUS + 60, 64).rotateX(-Math.PI / 2), '#2f5741');
addMesh(new THREE.BoxGeometry(44, 40, 30), '#d9a066').position.set(battle.chest.x, 20, battle.chest.y);
const body = new THREE.CapsuleGeometry(12, 20);
const figures = [...battle.monsters, battle.hero].map((fighter) => ({
  fighter,
  mesh: addMesh(body, fighter === battle.hero ? '#6ec6ff' : fighter.isElite ? '#ff9f5a' : '#b18cff'),
}));

// The layer keeps these numbers, and reads them again in each frame.
const viewProjection = new THREE.Matrix4();
const gui = new OverlayGui(canvas);
const layer = gui.add(
  new WorldLayer({
    viewProjection: viewProjection.elements,
    viewport: 'canvas',
    scaleDepth: 550,
    minScale: 0.65,
    fadeStart: 900,
    fadeEnd: 1200,
    overlap: 'hide',
    arrowColor: '#ffd166',
  }),
);
battle.onHurt = addPlates(layer, battle, ({ x, y }) => ({ x, y: 52, z: y }));
gui.add(new HudLabel('Drag to look round', { alignment: 'top left', padding: 16, fontSize: 14 }));

let lastTime: number | undefined;
renderer.setAnimationLoop((time) => {
  const { clientWidth: width, clientHeight: height } = canvas;
  if (canvas.width !== Math.floor(width * devicePixelRatio) || canvas.height !== Math.floor(height * devicePixelRatio))
    renderer.setDrawingBufferSize(width, height, devicePixelRatio);
  camera.aspect = width / height;
  camera.updateProjectionMatrix();

  battle.update(Math.min(100, time - (lastTime ?? time)));
  lastTime = time;
  for (const { fighter, mesh } of figures) mesh.position.set(fighter.x, 22, fighter.y);
  controls.update();
  renderer.render(scene, camera);
  viewProjection.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
});

Object.assign(window, { gui, camera, controls, battle, layer });
