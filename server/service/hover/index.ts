import type { FileContext } from '../../rules/rule';
import { displayType, isCompositeStruct, type Type } from '../../semantics';
import { at, contains } from '../../syntax/spans';
import type { Hover, LayoutView } from '../api';
import { type Block, render } from '../document';
import { HOVER, PAGE } from './layout-view';
import { memberBlocks } from './member-view';
import { expressionBlocks, variableBlocks } from './storage-view';
import { type Subject, subjectAt } from './subject';
import { classBlocks, structBlocks } from './type-view';

function blocksFor(subject: Subject, context: FileContext, withPicture: boolean): Block[] {
  switch (subject.kind) {
    case 'type': {
      const { type, isDeclaration } = subject;
      if (type.kind !== 'named') return [];
      if (isCompositeStruct(type)) return structBlocks(type, context, HOVER, withPicture);
      const { typeKind, isStatic } = type.definition;
      return isDeclaration && typeKind === 'class' && !isStatic ? classBlocks(type, context) : [];
    }
    case 'member':
      return memberBlocks(subject.member, context);
    case 'variable':
      return variableBlocks(subject.variable, subject.body, context);
    case 'expression':
      return expressionBlocks(subject.node, subject.owner, subject.body, context);
  }
}

/** Only what an ordinary C# server does not tell. */
export function hoverAt(context: FileContext, offset: number, withPicture: boolean): Hover | undefined {
  const subject = subjectAt(context.file, offset);
  const blocks = subject ? blocksFor(subject, context, withPicture) : [];
  return blocks.length > 0 ? { start: subject!.start, end: subject!.end, contents: render(blocks) } : undefined;
}

function typeOf(subject: Subject | undefined): Type | undefined {
  switch (subject?.kind) {
    case 'type':
      return subject.type;
    case 'member':
      return subject.member.kind === 'method' ? undefined : subject.member.type;
    case 'variable':
      return subject.variable.type;
    case 'expression':
      return subject.node.type;
  }
  return undefined;
}

/** The whole layout of the struct that is named or used at the offset, or else of the one declared around it. */
export function layoutAt(context: FileContext, offset: number, withPicture: boolean): LayoutView | undefined {
  const { file } = context;
  // A cursor at the end of a word is on that word.
  const named = [offset, Math.max(offset - 1, 0)].map((each) => typeOf(subjectAt(file, each)));
  const around = file.types.filter(({ parts }) =>
    parts.some((part) => part.file === file && contains(part.syntax, at(offset))),
  );
  const type = [...named, ...around.map((each) => each.type).reverse()].find((each) => each && isCompositeStruct(each));
  if (type?.kind !== 'named') return undefined;
  return { name: displayType(type), contents: render(structBlocks(type, context, PAGE, withPicture)) };
}
