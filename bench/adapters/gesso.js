// Stock widgets with default options, so the screen-reader mirror is on.
import { Button, Gui, HBox, ListItem, ListView, Table, TableCell, TableHeading, TableRow, VBox } from 'gesso-gui';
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
    buildTable({ count, width, height, rowHeight, fontSize }) {
      const font = { custom_font_name: FONT, custom_font_size: fontSize };
      class Rows extends Table {
        static Item = TableRow.styled({ custom_base_color: FILL });
        static Cell = TableCell.styled({ ...font, custom_color: INK });
        static Heading = TableHeading.styled({ ...font, custom_text_color: INK });
      }
      const itemOf = (_, id) => ({
        id,
        name: `Hero ${id}`,
        level: id % 99,
        gold: id * 7,
        wins: id % 1000,
        clan: `Clan ${id % 500}`,
      });
      list = gui.add(
        new Rows({
          alignment: 'top left',
          sizeHint: [width, height],
          scrollBars: 'never',
          columns: Object.keys(itemOf(null, 0)).map((key) => ({ key })),
          items: Array.from({ length: count }, itemOf),
          itemHeight: rowHeight - GAP,
          cellPadding: GAP,
        }),
      );
    },
    scrollTo(y) {
      list.scrollY = y;
    },
  };
}
