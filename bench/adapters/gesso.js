// Stock widgets with default options, so the screen-reader mirror is on.
import { Button, Gui, HBox, ListItem, ListView, VBox } from 'gesso-gui';
import { FILL, FONT, GAP, HOVER, INK, label, makeCanvas, rowLabel } from '../scene.js';

export async function setup(host) {
  const canvas = makeCanvas(host);
  const gui = new Gui(canvas, { theme: null });
  const buttons = [];
  let root, list;

  const resize = (width, height) => (root.sizeHint = [width - GAP, height - GAP]);

  return {
    canvas,
    resize,
    frame: () => gui.frame(),
    buildGrid({ rows, cols, fontSize, width, height }) {
      class Cell extends Button {
        static custom_alignment = 'fill';
        static custom_font_name = FONT;
        static custom_font_size = fontSize;
        static custom_text_color = INK;
        static custom_base_color = FILL;
        static custom_over_color = HOVER;
      }
      root = new VBox({ alignment: 'top left', cellPadding: GAP });
      for (let r = 0; r < rows; r++) {
        const row = root.add(new HBox({ cellPadding: GAP }));
        for (let c = 0; c < cols; c++) {
          const button = row.add(new Cell(label(buttons.length)));
          button.index = buttons.push(button) - 1;
        }
      }
      resize(width, height);
      gui.add(root);
    },
    setLabel(i, text) {
      buttons[i].text = text;
    },
    hitTest: (x, y) => gui.widgetAt(x, y).index,
    buildList({ count, width, height, rowHeight, fontSize }) {
      class Rows extends ListView {
        static Item = class extends ListItem {
          static custom_font_name = FONT;
          static custom_font_size = fontSize;
          static custom_text_color = INK;
          static custom_base_color = FILL;
        };
      }
      list = gui.add(
        new Rows({
          alignment: 'top left',
          sizeHint: [width, height],
          scrollBars: 'never',
          itemCount: count,
          itemHeight: rowHeight - GAP,
          cellPadding: GAP,
          bindItem: (row, index) => (row.text = rowLabel(index)),
        }),
      );
    },
    scrollTo(y) {
      list.scrollY = y;
    },
  };
}
