// The package declares types only for its index, whose namespaces a bundler keeps whole.
declare module 'gl-matrix/esm/mat2d.js' {
  export function multiply<Out>(out: Out, outer: ArrayLike<number>, inner: ArrayLike<number>): Out;
  export function invert<Out>(out: Out, matrix: ArrayLike<number>): Out | null;
}

declare module 'gl-matrix/esm/vec4.js' {
  export function transformMat4<Out>(out: Out, vector: ArrayLike<number>, matrix: ArrayLike<number>): Out;
}
