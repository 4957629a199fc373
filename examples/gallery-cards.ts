import { Flow, Frame, HRule, Label, VBox, type Widget } from 'gesso-gui';

export function row(...children: Widget[]): Flow {
  const flow = new Flow({ cellPadding: 10 });
  for (const child of children) flow.add(child);
  return flow;
}

export function card(title: string, ...children: Widget[]): Frame {
  const frame = new Frame({ alignment: 'fill' });
  const column = frame.add(new VBox({ cellPadding: 10, defaultCellSize: 0 }));
  for (const child of [new Label(title, { variant: 'title', accessibleRole: 'heading' }), new HRule(), ...children])
    column.add(child);
  return frame;
}
