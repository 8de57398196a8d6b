import type { Designation, ListPattern, Node, Pattern, RecursivePattern, TypePattern } from '../../syntax/ast';
import type { BoundExpression, BoundPattern } from '../bound';
import { isImplicitType, resolveType } from '../names/resolve';
import type { Type } from '../symbols';
import { nullablePayload, tupleElements } from '../types';
import type { Binder } from './binder';
import { partsOf } from './deconstruction';
import { elementOf } from './element-access';
import { readMember } from './member-access';
import { tupleElement } from './members';
import { byValue, constant, temporary } from './nodes';

export function bindPattern(binder: Binder, syntax: Pattern, operand: BoundExpression): BoundPattern {
  const matcher = new Matcher(binder);
  matcher.match(syntax, operand, operand.type);
  binder.state.listener?.matched(syntax, binder);
  const isIrrefutable = syntax.kind === 'typePattern' && matchesAnything(binder, syntax);
  return { syntax, reads: matcher.reads, variables: matcher.variables, isIrrefutable };
}

function matchesAnything(binder: Binder, { type, designation }: TypePattern): boolean {
  return designation ? isImplicitType(type, binder.scope) : type.kind === 'name' && type.text === '_';
}

class Matcher {
  readonly reads: BoundExpression[] = [];
  readonly variables: BoundPattern['variables'][number][] = [];

  constructor(private readonly binder: Binder) {}

  /** Gives the type that `source`, known so far to be an `input`, has once the pattern matches. */
  match(syntax: Pattern, source: BoundExpression, input: Type): Type {
    switch (syntax.kind) {
      case 'typePattern': {
        const written = matchesAnything(this.binder, syntax) ? input : resolveType(syntax.type, this.binder.scope);
        if (syntax.designation) this.declare(syntax.designation, syntax, source, written);
        // A bare name that is no type is a constant.
        return written.kind === 'unknown' && !syntax.designation ? (nullablePayload(input) ?? input) : written;
      }
      case 'recursivePattern':
      case 'listPattern': {
        const written = syntax.kind === 'recursivePattern' && syntax.type;
        const type = written ? resolveType(written, this.binder.scope) : (nullablePayload(input) ?? input);
        if (syntax.kind === 'listPattern') this.matchList(syntax, temporary(source, type));
        else this.matchParts(syntax, temporary(source, type));
        if (syntax.designation) this.declare(syntax.designation, syntax, source, type);
        return type;
      }
      case 'logicalPattern': {
        let type = input;
        for (const operand of syntax.operands) {
          const narrowed = this.match(operand, source, type);
          if (syntax.operator === 'and') type = narrowed;
        }
        return type;
      }
      case 'constantPattern':
        return nullablePayload(input) ?? input;
      case 'slicePattern':
        return input;
    }
  }

  private read(access: BoundExpression): BoundExpression {
    this.reads.push(access);
    return access;
  }

  private parts(syntax: Node, subject: BoundExpression, count: number): readonly BoundExpression[] {
    if (tupleElements(subject.type)?.length === count) {
      return Array.from({ length: count }, (_, i) => this.read(tupleElement(syntax, subject, i)));
    }
    const { parts, call } = partsOf(this.binder, syntax, subject, count);
    if (call) this.read(call);
    return parts;
  }

  private matchParts(syntax: RecursivePattern, subject: BoundExpression): void {
    if (syntax.positional) {
      const parts = this.parts(syntax, subject, syntax.positional.length);
      syntax.positional.forEach(({ pattern }, i) => this.match(pattern, parts[i], parts[i].type));
    }
    for (const { path, pattern } of syntax.properties ?? []) {
      let value = subject;
      for (const name of path) {
        const holder = value === subject ? subject : temporary(value, nullablePayload(value.type) ?? value.type);
        value = this.read(readMember(this.binder, name, holder, name.text));
      }
      this.match(pattern, value, value.type);
    }
  }

  private matchList(syntax: ListPattern, subject: BoundExpression): void {
    for (const element of syntax.elements) {
      const pattern = element.kind === 'slicePattern' ? element.pattern : element;
      if (!pattern) continue;
      const index = constant(element, this.binder.core.named(pattern === element ? 'System.Index' : 'System.Range'));
      const value = this.read(elementOf(this.binder, element, subject, [byValue(index)]));
      this.match(pattern, value, value.type);
    }
  }

  private declare(designation: Designation, owner: Node, source: BoundExpression, type: Type): void {
    if (designation.kind === 'tupleDesignation') {
      const subject = temporary(source, nullablePayload(type) ?? type);
      const parts = this.parts(designation, subject, designation.elements.length);
      designation.elements.forEach((element, i) => this.declare(element, owner, parts[i], parts[i].type));
    } else if (designation.text !== '_') {
      this.variables.push({ variable: this.binder.declare(designation, 'pattern', type, owner), source });
    }
  }
}
