import { type Body, type Declaration, Modifier } from '../ast';
import { Tok } from '../lexer/kinds';
import type { Cursor } from './cursor';
import { type CodeForm, DeferredCode } from './deferred';
import { findBlockEnd, findExpressionEnd } from './extents';

/** Collects a file's declarations and deferred code, in source order, as they are parsed. */
export class Outline {
  readonly declarations: Declaration[] = [];
  readonly deferred: DeferredCode[] = [];
  /** The deferred code that is part of a declaration: the values of constants. */
  readonly constants = new Set<DeferredCode>();

  constructor(private readonly p: Cursor) {}

  /** Keeps a place for a declaration, ahead of its children. */
  reserve(): number {
    return this.declarations.length++;
  }

  add<T extends Declaration>(declaration: T): T {
    this.declarations[declaration.index] = declaration;
    return declaration;
  }

  /** The result of `parse`. If there is none, or the code is nested too deep, what it added is forgotten. */
  attempt<T>(parse: () => T | undefined): T | undefined {
    const declarationCount = this.declarations.length;
    const deferredCount = this.deferred.length;
    const result = this.p.guarded(parse);
    if (result === undefined) {
      this.declarations.length = declarationCount;
      this.deferred.length = deferredCount;
    }
    return result;
  }

  /** Takes the tokens before `limit` unparsed. */
  defer<Form extends CodeForm>(form: Form, limit: number, isAsync: boolean): DeferredCode<Form> {
    const code = new DeferredCode(this.p.source, form, this.p.index, limit, isAsync);
    this.deferred.push(code);
    this.p.advanceTo(limit);
    return code;
  }

  /** Takes `{ … }`, `=> …;` or `;`. `owner` is the first token of the declaration. */
  body(owner: number, modifiers: number): Body | undefined {
    const { p } = this;
    const isAsync = (modifiers & Modifier.Async) !== 0;
    if (p.at(Tok.OpenBrace)) return this.defer('block', findBlockEnd(p, owner), isAsync);
    if (!p.at(Tok.FatArrow) && !p.at(Tok.Semicolon)) p.expected('`{`, `=>` or `;`');
    const body = p.accept(Tok.FatArrow) ? this.expression('expression', owner, isAsync) : undefined;
    p.semicolon();
    return body;
  }

  /** Takes `= …`, if it is there. */
  initializer(owner: number, modifiers: number): DeferredCode<'initializer'> | undefined {
    if (!this.p.accept(Tok.Assign)) return undefined;
    const code = this.expression('initializer', owner, false);
    if (modifiers & Modifier.Const) this.constants.add(code);
    return code;
  }

  private expression<Form extends CodeForm>(form: Form, owner: number, isAsync: boolean): DeferredCode<Form> {
    const { p } = this;
    const code = this.defer(form, findExpressionEnd(p, owner, form, isAsync), isAsync);
    // An expression that is cut short has a problem of its own, which the missing `;` would repeat.
    const last = p.kindAt(p.index - 1);
    const isCut = last === Tok.UnclosedLiteral || last === Tok.InterpolatedCut;
    if (!p.at(Tok.Semicolon) && !p.at(Tok.Comma) && (isCut || code.problems.length > 0)) p.silence();
    return code;
  }
}
