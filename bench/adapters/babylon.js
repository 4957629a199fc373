// Babylon GUI on a NullEngine: real layout and Canvas 2D painting, no texture upload.
// Tuning: invalidate-rect (default), no per-button clips, no word wrap, frozen + bucketed ScrollViewer.
// `stack`: StackPanels with pixel sizes (faster); otherwise Grids with fractional tracks.
import { NullEngine } from '@babylonjs/core/Engines/nullEngine.js';
import { GetFontOffset } from '@babylonjs/core/Engines/engine.common.js';
import { PointerEventTypes } from '@babylonjs/core/Events/pointerEvents.js';
import { Scene } from '@babylonjs/core/scene.js';
import {
  AdvancedDynamicTexture,
  Button,
  Container,
  Control,
  Grid,
  ScrollViewer,
  StackPanel,
} from '@babylonjs/gui/2D/index.js';
import { FILL, FONT, GAP, H, HOVER, INK, W, label, makeCanvas, rowLabel } from '../scene.js';

export async function setup(host, { stack = true }) {
  const canvas = makeCanvas(host),
    engine = new NullEngine();
  engine.createCanvas = () => canvas;
  engine.getFontOffset = GetFontOffset;
  const adt = new AdvancedDynamicTexture('ui', W, H, new Scene(engine));
  const buttons = [];
  let root,
    grid,
    viewer,
    list,
    silent = false;

  const topLeft = (control, width, height) =>
    Object.assign(control, {
      widthInPixels: width,
      heightInPixels: height,
      horizontalAlignment: Control.HORIZONTAL_ALIGNMENT_LEFT,
      verticalAlignment: Control.VERTICAL_ALIGNMENT_TOP,
    });
  const setFont = (control, fontSize) => Object.assign(control, { fontFamily: FONT, fontSize, color: INK });
  function makeButton(text) {
    const b = Button.CreateSimpleButton('', text);
    Object.assign(b, {
      thickness: 0,
      background: FILL,
      paddingBottomInPixels: GAP,
      clipChildren: false,
      clipContent: false,
    });
    Object.assign(b.textBlock, { textWrapping: false, clipContent: false });
    b.pointerEnterAnimation = () => {
      if (!silent) b.background = HOVER;
    };
    b.pointerOutAnimation = () => {
      b.background = FILL;
    };
    return b;
  }
  // A NullEngine has no input manager, so events go straight to the GUI's own picking entry point.
  const pick = (x, y) => adt._doPicking(x, y, null, PointerEventTypes.POINTERMOVE, 0, 0);
  canvas.addEventListener('pointermove', (e) => pick(e.clientX, e.clientY));
  function resize(width, height) {
    topLeft(root, width, height);
    if (!stack) return;
    for (const row of root.children) row.heightInPixels = height / grid.rows; // StackPanel has no flex
    for (const b of buttons) b.widthInPixels = width / grid.cols;
  }

  return {
    canvas,
    resize,
    frame: () => adt._checkUpdate(null),
    buildGrid(g) {
      grid = g;
      root = setFont(stack ? new StackPanel() : new Grid(), g.fontSize);
      adt.addControl(root);
      for (let r = 0; r < g.rows; r++) {
        const row = stack ? Object.assign(new StackPanel(), { isVertical: false }) : new Grid();
        if (!stack) root.addRowDefinition(1 / g.rows);
        root.addControl(row, r, 0);
        for (let c = 0; c < g.cols; c++) {
          const b = Object.assign(makeButton(label(buttons.length)), {
            paddingRightInPixels: GAP,
            metadata: buttons.length,
          });
          if (!stack) row.addColumnDefinition(1 / g.cols);
          row.addControl(b, 0, c);
          buttons.push(b);
        }
      }
      resize(g.width, g.height);
    },
    setLabel(i, text) {
      buttons[i].textBlock.text = text;
    },
    hitTest(x, y) {
      // there is no side-effect-free query: this includes enter/out notification
      silent = true;
      pick(x, y);
      silent = false;
      return adt._lastControlOver[0].metadata;
    },
    buildList(l) {
      list = l;
      viewer = Object.assign(topLeft(new ScrollViewer(), l.width, l.height), { thickness: 0, barSize: 0 });
      adt.addControl(setFont(viewer, l.fontSize));
      viewer._window.clipChildren = false; // else off-screen labels are never laid out and stay blank once frozen
      const place = (control, top, rows) =>
        Object.assign(topLeft(control, l.width, rows * l.rowHeight), { topInPixels: top * l.rowHeight });
      for (let first = 0; first < l.count; first += 100) {
        // 10,000 direct children are far slower than groups of 100
        const group = place(new Container(), first, 100);
        viewer.addControl(group);
        for (let i = 0; i < 100; i++) group.addControl(place(makeButton(rowLabel(first + i)), i, 1));
      }
      adt._checkUpdate(null);
      viewer.freezeControls = true;
      viewer.setBucketSizes(l.width, l.rowHeight * 4);
    },
    scrollTo(y) {
      viewer.verticalBar.value = (y + 0.01) / (list.count * list.rowHeight - list.height);
    },
  };
}
