import { clamp } from '../../geometry/numbers.js';
import type { Color } from '../../paint/color.js';

/** Red, green and blue times alpha, and alpha. Mixed so, a colour that fades out does not turn dark on the way. */
type Premultiplied = readonly number[];

/** The canvas knows every way to write a colour, so it is asked. */
function read(color: Color | undefined, probe: CanvasRenderingContext2D): Premultiplied {
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = color ?? 'transparent';
  probe.fillRect(0, 0, 1, 1);
  const pixel = [...probe.getImageData(0, 0, 1, 1).data];
  return pixel.map((value, channel) => (channel === 3 ? value : (value * pixel[3]!) / 255));
}

/** Gives the colours between two. */
export function colorsBetween(
  from: Color | undefined,
  to: Color,
  probe: CanvasRenderingContext2D,
): (share: number) => string {
  const [start, end] = [read(from, probe), read(to, probe)];
  return (share) => {
    const mixed = start.map((value, channel) => value + (end[channel]! - value) * clamp(share, 0, 1));
    const bytes = mixed.map((value, channel) => (channel === 3 ? value : (255 * value) / (mixed[3] || 1)));
    return `#${bytes.map((byte) => Math.round(byte).toString(16).padStart(2, '0')).join('')}`;
  };
}
