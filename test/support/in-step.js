/* global document, requestAnimationFrame, ResizeObserver, Gesso, canvas */

/**
 * Runs in a page. A game's loop moves a dot on an overlay, and this counts the frames that are painted with the dot
 * somewhere else. It looks from a ResizeObserver that is made after the GUI's, and so runs after that and before the paint.
 */
export async function countLateFrames({ every, asksFirst, inWorld, callsFrame }) {
  const gui = new Gesso.OverlayGui(canvas);
  const dot = new Gesso.Background({ color: 'red', sizeHint: [4, 4], alignment: 'top left' });
  const at = { x: 0, y: 0 };
  if (inWorld) gui.add(new Gesso.WorldLayer({ project: (point) => point })).add(dot, { at, anchor: 'top left' });
  else gui.add(dot);
  await new Promise((done) => setTimeout(done, 100));

  const result = { frames: 0, late: 0 };
  const observer = new ResizeObserver(() => {
    observer.disconnect();
    result.frames++;
    if (!gui.canvas.getContext('2d').getImageData(at.x + 1, 1, 1, 1).data[3]) result.late++;
  });
  await new Promise((done) => {
    let step = 0;
    requestAnimationFrame(function loop() {
      if (step === 24) return done();
      if (asksFirst) requestAnimationFrame(loop);
      if (step++ % every === 0) at.x += 10;
      if (!inWorld) dot.transform = { x: at.x };
      if (callsFrame) gui.frame();
      observer.observe(document.body);
      if (!asksFirst) requestAnimationFrame(loop);
    });
  });
  return result;
}
