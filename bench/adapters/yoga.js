// Layout only: column > rows > buttons > text leaves with a measure function; results are read back.
import Yoga, { Align, FlexDirection, Gutter, Justify } from 'yoga-layout';
import { FONT, GAP, label } from '../scene.js';

export async function setup() {
  const ctx = new OffscreenCanvas(1, 1).getContext('2d'),
    labels = [],
    leaves = [];
  let root;
  function add(parent) {
    const node = Yoga.Node.create(),
      entry = { node, children: [], box: null };
    parent?.node.insertChild(node, parent.children.push(entry) - 1);
    return entry;
  }
  function readBack(entry) {
    if (!entry.node.hasNewLayout()) return;
    entry.node.markLayoutSeen();
    entry.box = entry.node.getComputedLayout();
    entry.children.forEach(readBack);
  }
  function resize(width, height) {
    root.node.setWidth(width - GAP);
    root.node.setHeight(height - GAP);
  }

  return {
    canvas: null,
    resize,
    frame() {
      if (root.node.isDirty()) {
        root.node.calculateLayout();
        readBack(root);
      }
    },
    buildGrid(g) {
      ctx.font = `${g.fontSize}px "${FONT}"`;
      root = add();
      root.node.setGap(Gutter.All, GAP);
      for (let r = 0; r < g.rows; r++) {
        const row = add(root);
        row.node.setFlex(1);
        row.node.setFlexDirection(FlexDirection.Row);
        row.node.setGap(Gutter.All, GAP);
        for (let c = 0; c < g.cols; c++) {
          const button = add(row),
            leaf = add(button).node,
            i = leaves.push(leaf) - 1;
          button.node.setFlex(1);
          button.node.setAlignItems(Align.Center);
          button.node.setJustifyContent(Justify.Center);
          labels.push(label(i));
          leaf.setMeasureFunc(() => ({ width: ctx.measureText(labels[i]).width, height: g.fontSize }));
        }
      }
      resize(g.width, g.height);
    },
    setLabel(i, text) {
      labels[i] = text;
      leaves[i].markDirty();
    },
  };
}
