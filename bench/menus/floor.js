const canvas = Object.assign(document.createElement('canvas'), { width: 400, height: 300 });
const ctx = document.getElementById('host').appendChild(canvas).getContext('2d');
const names = ['Play', 'Options', 'Quit'];
const at = (e) => (e.offsetX < 200 && e.offsetY % 50 < 40 ? Math.floor(e.offsetY / 50) : -1);
const paint = (hovered) =>
  names.forEach((name, i) => {
    ctx.fillStyle = i === hovered ? '#c62' : '#357';
    ctx.fillRect(0, i * 50, 200, 40);
    Object.assign(ctx, { fillStyle: '#fff', font: '16px "DejaVu Sans"', textAlign: 'center' });
    ctx.fillText(name, 100, i * 50 + 26);
  });
canvas.onpointermove = (e) => paint(at(e));
canvas.onclick = (e) => console.log(names[at(e)]);
paint(-1);
