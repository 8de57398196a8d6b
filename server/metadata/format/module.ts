import type { FullName, TypeSignature } from '../model';
import { named, qualify } from '../signatures';
import { BadAssemblyError, DamageError } from './errors';
import { TypeFlag } from './flags';
import { Image } from './image';
import { Col, rowOf, Table, tableOf, type Column, type Token } from './schema';
import { SignatureReader, type MethodSignature } from './signature-reader';
import { Tables } from './tables';

const MAX_NESTING = 64;

/** One file's metadata, with the names and signatures that its tokens stand for. */
export class Module extends Tables {
  private readonly typeNames = new Map<Token, FullName>();

  constructor(readonly image: Image) {
    super(image);
  }

  /** Of a type definition or reference. */
  readonly typeName = (token: Token, depth = 0): FullName => {
    let fullName = this.typeNames.get(token);
    if (fullName === undefined) {
      if (depth > MAX_NESTING) throw new DamageError('a type is nested in itself');
      const columns = tableOf(token) === Table.TypeDef ? Col.TypeDef : Col.TypeRef;
      const name = qualify(this.string(columns.namespace, token), this.string(columns.name, token));
      const enclosing = this.enclosingType(token);
      fullName = enclosing ? `${this.typeName(enclosing, depth + 1)}+${name}` : name;
      this.typeNames.set(token, fullName);
    }
    return fullName;
  };

  enclosingType(type: Token): Token | undefined {
    if (tableOf(type) === Table.TypeRef) {
      const scope = this.token(Col.TypeRef.scope, type);
      return tableOf(scope) === Table.TypeRef ? scope : undefined;
    }
    if (!this.isNested(type)) return undefined;
    const [row] = this.where(Col.NestedClass.nested, type);
    return row && this.token(Col.NestedClass.enclosing, row);
  }

  isNested(type: Token): boolean {
    return (this.number(Col.TypeDef.flags, type) & TypeFlag.visibility) > 1;
  }

  nestedTypes(type: Token): Token[] {
    const nested = this.where(Col.NestedClass.enclosing, type).map((row) => this.token(Col.NestedClass.nested, row));
    // Checking the way back keeps damaged rows from making a cycle.
    return [...new Set(nested)].filter((token) => this.enclosingType(token) === type);
  }

  /** Of a type definition, reference or specification. */
  type(token: Token): TypeSignature {
    if (tableOf(token) !== Table.TypeSpec) return named(this.typeName(token));
    return this.signature(Col.TypeSpec.signature, token).slot().type;
  }

  baseType(type: Token): TypeSignature | undefined {
    const base = this.token(Col.TypeDef.base, type);
    return rowOf(base) === 0 ? undefined : this.type(base);
  }

  signature(column: Column, token: Token): SignatureReader {
    return new SignatureReader(this.blob(column, token), this.typeName);
  }

  /** Of a field, a method or a reference to one. */
  memberName(member: Token): string {
    return this.string(memberColumns(member).name, member);
  }

  memberSignature(member: Token): SignatureReader {
    return this.signature(memberColumns(member).signature, member);
  }

  methodSignature(method: Token): MethodSignature {
    return this.memberSignature(method).method();
  }

  memberOwner(member: Token): Token {
    if (tableOf(member) === Table.MemberRef) return this.token(Col.MemberRef.owner, member);
    return this.ownerOf(tableOf(member) === Table.Field ? Col.TypeDef.fields : Col.TypeDef.methods, member);
  }
}

function memberColumns(member: Token): { name: Column; signature: Column } {
  const table = tableOf(member);
  return table === Table.Field ? Col.Field : table === Table.MethodDef ? Col.MethodDef : Col.MemberRef;
}

export function openModule(bytes: Uint8Array): Module {
  return new Module(new Image(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)));
}

/** Runs the reading that opening a file needs, where damage makes the whole file unusable. */
export function whileOpening<T>(open: () => T): T {
  try {
    return open();
  } catch (error) {
    if (error instanceof DamageError) throw new BadAssemblyError(`the file is damaged: ${error.message}`);
    throw error;
  }
}
