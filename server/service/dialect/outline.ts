import type { FileContext } from '../../rules/rule';
import type { SourceFile } from '../../semantics';
import { spell } from '../../fixes/dialect/meaning';
import { type Member, Modifier, type NamespaceDeclaration, type Span } from '../../syntax/ast';
import type { OutlineItem, SymbolKind } from './api';

export function outlineOf({ file }: FileContext): OutlineItem[] {
  return file.tree.root.members.flatMap((member) => itemsOf(file, member));
}

function itemsOf(file: SourceFile, node: NamespaceDeclaration | Member): OutlineItem[] {
  const code = (span: Span | undefined): string => (span ? spell(file.tree, span) : '');
  const item = (
    kind: SymbolKind,
    nameSpan: Span,
    name: string,
    detail = '',
    children: OutlineItem[] = [],
  ): OutlineItem[] => {
    const { start, end } = node;
    // A declaration that is being typed may have no name yet, which editors refuse.
    return name
      ? [{ kind, name, detail, start, end, nameSpan: { start: nameSpan.start, end: nameSpan.end }, children }]
      : children;
  };
  const parameters = 'parameters' in node ? (node.parameters ?? []).map((each) => code(each.type)).join(', ') : '';
  switch (node.kind) {
    case 'namespace':
      return item(
        'namespace',
        node.name,
        code(node.name),
        '',
        node.members.flatMap((each) => itemsOf(file, each)),
      );
    case 'type': {
      const children = node.members.flatMap((each) => itemsOf(file, each));
      if (node.keyword === 'extension') return item('class', node.name, `extension(${parameters})`, '', children);
      const typeParameters = node.typeParameters.map((each) => each.name.text).join(', ');
      const name = node.name.text && node.name.text + (typeParameters && `<${typeParameters}>`);
      return item(node.keyword, node.name, name, node.promise?.word, children);
    }
    case 'field': {
      const kind = node.isEvent ? 'event' : node.modifiers & Modifier.Const ? 'constant' : 'field';
      return node.variables.flatMap(({ name }) => item(kind, name, name.text, code(node.type)));
    }
    case 'enumMember':
      return item('enumMember', node.name, node.name.text);
    case 'property': {
      const name = node.form === 'indexer' ? `this[${parameters}]` : node.name.text;
      return item(node.form === 'event' ? 'event' : 'property', node.name, name, code(node.type));
    }
    case 'method': {
      const { form, name, returnType } = node;
      const isOperator = form === 'operator' || form === 'conversion';
      const prefix = isOperator ? 'operator ' : form === 'destructor' ? '~' : '';
      const kind = isOperator ? 'operator' : form === 'constructor' ? form : 'method';
      const word = form === 'conversion' ? code(returnType) : name.text;
      return item(kind, name, word && `${prefix}${word}(${parameters})`, code(returnType));
    }
  }
}
