// The published types need those of Node. This is the little that is used.
declare module 'papaparse' {
  interface Step {
    readonly data: string[];
    readonly errors: readonly { readonly code: string }[];
    readonly meta: { readonly cursor: number };
  }

  interface Config {
    delimiter: string;
    newline: string;
    fastMode: boolean;
    step(step: Step, parser: { abort(): void }): void;
  }

  const papa: { parse(text: string, config: Config): unknown };
  export default papa;
}
