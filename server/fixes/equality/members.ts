import { isReferenceType, isValueType, type SourceFile, specialOf, type Type } from '../../semantics';
import { styleOf } from '../edit/style';
import type { ComparedField } from './fields';

/** What the text of the members depends on. */
export interface EqualityPlan {
  readonly file: SourceFile;
  /** The struct's name, with its type parameters. */
  readonly self: string;
  readonly fields: readonly ComparedField[];
  /** `readonly `, where the members can have it. */
  readonly modifier: string;
  /** `object` or `object?`. */
  readonly object: string;
  /** `HashCode`, where the framework has it. */
  readonly hashCode: string | undefined;
  /** `EqualityComparer<T>.Default` for a field's type. */
  comparerOf(type: Type): string;
}

/** A member, one line to an entry, indented from its own start. */
export type Lines = readonly string[];

const MOST_COMBINED = 8;
const LONGEST_LINE = 100;
const VARIABLES = new Set(['other', 'hash']);

const own = ({ name }: ComparedField): string => (VARIABLES.has(name) ? `this.${name}` : name);

export function block({ file }: Pick<EqualityPlan, 'file'>, head: string, body: Lines): Lines {
  const { indent, breaksBeforeBrace } = styleOf(file);
  return [...(breaksBeforeBrace ? [head, '{'] : [`${head} {`]), ...body.map((line) => indent + line), '}'];
}

function comparison(field: ComparedField, plan: EqualityPlan): string {
  const [mine, theirs] = [own(field), `other.${field.name}`];
  if (field.by === 'operator') return `${mine} == ${theirs}`;
  if (field.by === 'method') return `${mine}.Equals(${theirs})`;
  return `${field.by === 'object' ? 'object' : plan.comparerOf(field.type)}.Equals(${mine}, ${theirs})`;
}

export function typedEquals(plan: EqualityPlan, expression?: string): Lines {
  const head = `public ${plan.modifier}bool Equals(${plan.self} other) =>`;
  const tests = expression ? [expression] : plan.fields.map((field) => comparison(field, plan));
  const line = `${head} ${tests.join(' && ') || 'true'};`;
  if (line.length <= LONGEST_LINE || tests.length === 0) return [line];
  const { indent } = styleOf(plan.file);
  return [head, ...tests.map((test, i) => `${indent}${test}${i < tests.length - 1 ? ' &&' : ';'}`)];
}

export function objectEquals({ modifier, object, self }: EqualityPlan): Lines {
  return [`public override ${modifier}bool Equals(${object} obj) => obj is ${self} other && Equals(other);`];
}

function hashOf(field: ComparedField, plan: EqualityPlan): string {
  const { type, by } = field;
  if (specialOf(type) === 'int') return own(field);
  if (isReferenceType(type)) return `(${own(field)}?.GetHashCode() ?? 0)`;
  const isPlain = by !== 'comparer' && isValueType(type);
  return isPlain ? `${own(field)}.GetHashCode()` : `${plan.comparerOf(type)}.GetHashCode(${own(field)})`;
}

export function getHashCode(plan: EqualityPlan): Lines {
  const { fields, hashCode, modifier } = plan;
  const head = `public override ${modifier}int GetHashCode()`;
  if (fields.length === 0) return [`${head} => 0;`];
  if (!hashCode) {
    const steps = fields.map((field) => `hash = hash * 31 + ${hashOf(field, plan)};`);
    return block(plan, head, block(plan, 'unchecked', ['int hash = 17;', ...steps, 'return hash;']));
  }
  if (fields.length <= MOST_COMBINED) return [`${head} => ${hashCode}.Combine(${fields.map(own).join(', ')});`];
  const steps = fields.map((field) => `hash.Add(${own(field)});`);
  return block(plan, head, [`var hash = new ${hashCode}();`, ...steps, 'return hash.ToHashCode();']);
}

export function operators({ self }: EqualityPlan): Lines[] {
  const operator = (symbol: string, not: string): Lines => [
    `public static bool operator ${symbol}(${self} left, ${self} right) => ${not}left.Equals(right);`,
  ];
  return [operator('==', ''), operator('!=', '!')];
}
