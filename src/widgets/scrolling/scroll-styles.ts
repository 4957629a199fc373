export type Pair = [x: number, y: number];
