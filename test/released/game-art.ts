import { pixelArt } from 'gesso-gui';

const PALETTE = {
  o: '#120f24',
  d: '#221d3a',
  f: '#2a2446',
  m: '#4a4272',
  l: '#6b6299',
  w: '#f4f1ff',
  s: '#ffcf9e',
  b: '#4f7fd6',
  g: '#5fd068',
  G: '#2f8f4a',
  r: '#e0394f',
  y: '#ffc933',
  a: '#ff7a2e',
  n: '#a8683a',
  N: '#6e4022',
  v: '#b07ce8',
};

const ROWS = {
  floor: 'fffffffd fffffffd ffdffffd fffffffd fffffffd fffffdfd fffffffd dddddddd',
  wall: 'lllllllo mmmmmmmo mmmmmmmo oooooooo lllollll mmmommmm mmmommmm oooooooo',
  hero: '..rrrr.. .rrrrrr. ..soso.. ..ssss.. .bbbbbb. .sbbbbs. ..N..N.. ..N..N..',
  keeper: '...vv... ..vvvv.. .vsosov. ..wwww.y .vvwwvvn .vvvvvvn .vvvvv.n .vvvvv.n',
  slime: '........ ........ ...gg... ..gggg.. .gogogg. .gggggg. gGGGGGGg ........',
  spikes: '........ .w...w.. .w...w.. lll.lll. ...w.... ...w..w. ..lll.l. ........',
  door: '.NNNNNN. NnnnnnnN NnnNnnnN NnnNnnnN NnnNnyyN NnnNnyyN NnnNnnnN NnnNnnnN',
  ember: '...a.... ...aa... ..aaa.a. .aayaaa. .ayyyaa. .ayywya. ..ayya.. ........',
  key: '........ yyy..... y.y..... y.yyyyyy yyy..y.y .....y.y ........ ........',
  potion: '...nn... ...ww... ..w..w.. .wrrrrw. .wrwrrw. .wrrrrw. ..wwww.. ........',
};

export type Sprite = keyof typeof ROWS;

export const spriteOf = (name: Sprite, scale = 4) => pixelArt(ROWS[name].split(' '), PALETTE, scale);
