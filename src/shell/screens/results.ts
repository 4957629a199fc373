/** The promises of `push` and `replace`. They settle only when their screen goes, so `checkScreens` does not wait for one. */
export const resultPromises = /*#__PURE__*/ new WeakSet<object>();

export function asResult<Result>(promise: Promise<Result>): Promise<Result> {
  resultPromises.add(promise);
  return promise;
}
