// gettext picks a plural form by a C expression in the file's header. It is parsed here, and never run as code.

export type Formula = (count: number) => number;
type Operator = (left: number, right: number) => number | boolean;

const LONGEST = 1000;

/** From the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

/** Throws a SyntaxError for anything but gettext's grammar. */
export function parseFormula(text: string): Formula {
  if (text.length > LONGEST) throw new SyntaxError('it is too long');
  const tokens = text.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  let at = 0;
  const unexpected = () => new SyntaxError(at < tokens.length ? `"${tokens[at]}" is out of place` : 'it ends too soon');

  function accept(token: string): boolean {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  }

  function readChoice(): Formula {
    const condition = readLevel(0);
    if (!accept('?')) return condition;
    const ifTrue = readChoice();
    if (!accept(':')) throw unexpected();
    const ifFalse = readChoice();
    return (count) => (condition(count) ? ifTrue(count) : ifFalse(count));
  }

  function readLevel(level: number): Formula {
    const operators = LEVELS[level];
    if (!operators) return readOperand();
    let formula = readLevel(level + 1);
    while (Object.hasOwn(operators, tokens[at] ?? '')) {
      const operator = operators[tokens[at++]!]!;
      const [left, right] = [formula, readLevel(level + 1)];
      formula = (count) => Number(operator(left(count), right(count)));
    }
    return formula;
  }

  function readOperand(): Formula {
    if (accept('n')) return (count) => count;
    if (accept('!')) {
      const operand = readOperand();
      return (count) => Number(!operand(count));
    }
    if (accept('(')) {
      const inner = readChoice();
      if (!accept(')')) throw unexpected();
      return inner;
    }
    if (!/^\d/.test(tokens[at] ?? '')) throw unexpected();
    const number = Number(tokens[at++]);
    return () => number;
  }

  const formula = readChoice();
  if (at < tokens.length) throw unexpected();
  return formula;
}
