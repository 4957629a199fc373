/** Joins functions that each end something, such as those that `on` returns, into one that calls them all. */
export const stopAll = (stops: readonly (() => void)[]) => (): void => stops.forEach((stop) => stop());
