import { carriersOf, involves, methodsHandling } from '../../../analysis/design/handling';
import { demandsIn } from '../../../analysis/storage/demands';
import { nameIn } from '../../../analysis/uses/exhaustive';
import { inactiveCodeMentions } from '../../../analysis/uses/inactive-code';
import { methodsMentioning } from '../../../analysis/uses/mentions';
import type { BoundBody, BoundNode, MethodSymbol, SourceFile, Type, TypeDefinition } from '../../../semantics';
import { containsUnknown, walkBound } from '../../../semantics';
import { touches } from '../../../syntax/spans';
import { textOf } from '../../edit/text';
import { someNode } from '../../repairs/scope';
import { withHolders } from '../storage';
import { refuse } from './refusal';
import type { Shape } from './shape';

/** Library code that finds fields and setters by reflection. */
const REFLECTION = /Serializ|Json|Yaml|OffsetOf|GetField|GetPropert/;
const WORD = /[\p{L}\p{N}_]+/gu;
const TAKES_STORAGE = /\+\+|--|\b(ref|out|in)\b|[(=,]\s*&/;
const ASSIGNS_OR_CALLS = /(?<![=!<>])=(?![=>])|<<=|>>=|^\s*[.[][^]*\(/;

/** Finds the code that may change the struct, and refuses where some of it cannot be read. */
export class Users {
  private readonly names: readonly string[];
  private readonly methodNames: readonly string[];
  /** The members through which code gets such a struct without naming its type. */
  private readonly carriers: readonly string[];

  constructor(
    private readonly shape: Shape,
    files: readonly SourceFile[],
  ) {
    this.methodNames = [...shape.forms].flatMap(([{ form, name }, how]) =>
      form === 'method' && how !== 'drops' ? name : [],
    );
    this.names = [...new Set([...[...shape.withers.keys()].map(({ name }) => name), ...this.methodNames])];
    this.carriers = carriersOf(shape.type, files);
    checkReflection(shape.type, files);
  }

  bodiesIn(file: SourceFile): BoundBody[] {
    const { type, forms } = this.shape;
    const { tree } = file;
    const region = tree.inactiveRegions.find((each) => this.mayChange(textOf(file, each)));
    const ways = [type.name, ...this.carriers];
    if (region && (ways.some((way) => tree.mentions(way)) || inactiveCodeMentions(tree, ways))) {
      refuse("Code that '#if' leaves out may change the struct", file, region);
    }
    const methods = new Set([
      ...methodsMentioning(file, this.names),
      ...file.methods.filter((each) => forms.has(each)),
    ]);
    if (methods.size === 0) return [];
    for (const method of methodsHandling(type, file, this.carriers))
      if (methods.has(method)) this.checkResolved(method, file);
    return [...methods].flatMap(({ body }) => body ?? []);
  }

  /** Judged by text alone, statement by statement. A plain read of a member goes on working. */
  private mayChange(code: string): boolean {
    return code.split(';').some((statement) =>
      [...statement.matchAll(WORD)].some(({ 0: word, index }) => {
        if (!this.names.includes(word)) return false;
        const rest = statement.slice(index + word.length);
        return this.methodNames.includes(word) || TAKES_STORAGE.test(statement) || ASSIGNS_OR_CALLS.test(rest);
      }),
    );
  }

  private checkResolved({ body, syntax }: MethodSymbol, file: SourceFile): void {
    const problem = file.tree.problems().find((each) => syntax && touches(syntax, each));
    if (problem) refuse('Code that uses the struct has a syntax error', file, problem);
    if (!body) return;
    const mayBeOurs = ({ type }: { type: Type }): boolean => containsUnknown(type) || involves(type, this.shape.type);
    const check = (node: BoundNode, names: readonly string[]): void => {
      const name = node.kind === 'unknown' && node.operands.slice(0, 1).every(mayBeOurs) && nameIn(node.syntax);
      if (name && name.kind === 'name' && names.includes(name.text))
        refuse(`It is not known what '${name.text}' refers to`, file, node.syntax);
    };
    walkBound(body.block, (node) => check(node, this.methodNames));
    for (const { kind, expression } of demandsIn(body)) {
      if (kind !== 'unknown') for (const holder of withHolders(expression)) check(holder, this.names);
    }
  }
}

/** A serializer would skip what is get-only, and say nothing. */
function checkReflection(struct: TypeDefinition, files: readonly SourceFile[]): void {
  const suspects = files.filter(({ tree }) => REFLECTION.test(tree.text));
  if (suspects.length === 0) return;
  const family = new Set([struct]);
  for (const member of family) {
    for (const type of files.filter(({ tree }) => tree.mentions(member.name)).flatMap(({ types }) => types)) {
      const visible = [...type.fields, ...type.properties].filter(
        (each) => !each.isStatic && each.accessibility === 'public',
      );
      if (visible.some((each) => involves(each.type, member))) family.add(type);
    }
  }
  const names = new Set([...family].map(({ name }) => name));
  const isOurs = (node: BoundNode): boolean => {
    if (node.syntax.kind === 'typeof' && node.syntax.type?.kind === 'name') return names.has(node.syntax.type.text);
    const types = [...('type' in node ? [node.type] : []), ...(node.kind === 'call' ? node.typeArguments : [])];
    return types.some((type) => [...family].some((member) => involves(type, member)));
  };
  for (const file of suspects) {
    const { text } = file.tree;
    for (const method of file.methods) {
      if (!method.syntax || !REFLECTION.test(text.slice(method.syntax.start, method.syntax.end)) || !method.body)
        continue;
      walkBound(method.body.block, (node) => {
        const { syntax } = node;
        const isForeign =
          node.kind === 'unknown' || ((node.kind === 'call' || node.kind === 'new') && node.method?.metadata);
        const callee = syntax.kind === 'invocation' ? syntax.callee : syntax.kind === 'objectCreation' && syntax.type;
        if (!isForeign || !callee) return;
        const written = text.slice(callee.start, callee.end);
        const isNamed = written.split(/\W+/).some((word) => names.has(word));
        if (REFLECTION.test(written) && (isNamed || someNode(node, isOurs))) {
          refuse('A serializer or reflection may write its members', file, syntax);
        }
      });
    }
  }
}
