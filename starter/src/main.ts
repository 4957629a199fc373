import { Gui } from 'gesso-gui';
import { addScreens } from './screens.js';

const gui = new Gui(document.querySelector('canvas')!);
void addScreens(gui).push('title');
