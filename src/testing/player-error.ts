/** A player could not have done this: the widget is not there, or cannot be reached. */
export class PlayerError extends Error {
  override readonly name = 'PlayerError';
}
