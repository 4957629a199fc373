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
    preview?: number;
    step(step: Step): void;
  }

  const papa: { parse(text: string, config: Config): unknown };
  export default papa;
}
