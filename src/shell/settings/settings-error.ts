/** Something that went wrong with a player's settings. It is reported, and the game goes on. */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';
  /**
   * `corrupt`, `newer` and `migration` are stored data that cannot be read. `store` is a store that is full or blocked,
   * `value` one saved value or URL parameter that is ignored, and `apply` an `apply` or a listener that threw.
   */
  readonly kind: 'corrupt' | 'newer' | 'migration' | 'store' | 'value' | 'apply';
  /** For stored data that cannot be read, the key in the store where it is kept. */
  readonly keptAt: string | null;

  constructor(
    kind: SettingsError['kind'],
    message: string,
    { keptAt, cause }: { keptAt?: string; cause?: unknown } = {},
  ) {
    super(message, { cause });
    this.kind = kind;
    this.keptAt = keptAt ?? null;
  }
}
