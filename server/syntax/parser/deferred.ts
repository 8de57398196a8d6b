import type { Block, Deferred, Expression } from '../ast';
import { Tok } from '../lexer/kinds';
import type { SyntaxProblem } from '../tree';
import { parseInitialValue } from './creation';
import { Cursor, NONE, type Source } from './cursor';
import { parseExpression } from './expressions';
import { parseOutermostBlock } from './statements';

interface Forms {
  block: Block;
  /** Top-level statements, which have no braces. */
  statements: Block;
  expression: Expression;
  /** An expression, or the braces of an array. */
  initializer: Expression;
}

export type CodeForm = keyof Forms;

/** The tokens from `first` up to `limit`, parsed when they are first read. */
export class DeferredCode<Form extends CodeForm = CodeForm> implements Deferred<Forms[Form]> {
  readonly kind = 'deferred';
  readonly start: number;
  readonly end: number;
  private parsed: Forms[Form] | undefined = undefined;
  private found: readonly SyntaxProblem[] | undefined = undefined;

  constructor(
    private readonly source: Source,
    private readonly form: Form,
    readonly first: number,
    readonly limit: number,
    private readonly isAsync: boolean,
  ) {
    this.end = source.file.ends[limit - 1];
    this.start = first < limit ? source.file.starts[first] : this.end;
  }

  get node(): Forms[Form] {
    return this.parsed ?? this.parse();
  }

  /** They outlive `release`, so asking again parses nothing. */
  get problems(): readonly SyntaxProblem[] {
    if (!this.found) this.parse();
    return this.found!;
  }

  release(): void {
    this.parsed = undefined;
  }

  private parse(): Forms[Form] {
    const { start, end, form } = this;
    const p = new Cursor(this.source, this.first, this.limit);
    p.isAsync = this.isAsync;
    const isBlock = form === 'block' || form === 'statements';
    const node: Block | Expression =
      p.guarded(() => (isBlock ? parseOutermostBlock(p, form === 'block') : parseWholeExpression(p, form))) ??
      (isBlock ? { kind: 'block', start, end, statements: NONE } : { kind: 'missing', start, end });
    // A missing brace upsets all that follows it.
    if (p.problems.length > 1 && !this.hasBalancedBraces()) p.problems.length = 1;
    this.found = p.problems.length > 0 ? p.problems : NONE;
    this.source.parsedCode.push(this);
    return (this.parsed = node as Forms[Form]);
  }

  private hasBalancedBraces(): boolean {
    const kinds = this.source.file.kinds.subarray(this.first, this.limit);
    const count = (brace: Tok): number => kinds.filter((kind) => kind === brace).length;
    return count(Tok.OpenBrace) === count(Tok.CloseBrace);
  }
}

export function parseExpressionForm(p: Cursor, form: CodeForm): Expression {
  return form === 'initializer' ? parseInitialValue(p) : parseExpression(p);
}

function parseWholeExpression(p: Cursor, form: CodeForm): Expression {
  const expression = parseExpressionForm(p, form);
  if (p.index < p.limit) p.expected('`;`');
  return expression;
}
