import { Gui } from 'gesso-gui';
import { buildScene } from './virtual-tree-scene.js';

const gui = new Gui(document.querySelector('canvas')!);
buildScene(gui);

Object.assign(window, { gui });
