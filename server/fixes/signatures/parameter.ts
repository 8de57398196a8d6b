import { planParameterChange, type ParameterChange, type PassingMode } from '../../analysis/signatures/parameter';
import type { ParameterSymbol, SourceFile } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import type { Argument } from '../../syntax/ast';
import type { FixContext } from '../context';
import { distinctEdits, insert, removeWord, replace } from '../edit/text';
import { supports } from '../features';
import type { TextEdit } from '../fix';

function declare({ syntax, owner }: ParameterSymbol, mode: PassingMode): TextEdit[] {
  const { file } = owner.location!;
  const { attributes, start, type } = syntax!;
  const tokens = file.tree.tokens({ start: attributes.at(-1)?.end ?? start, end: type!.start });
  const old = tokens.find(({ text }) => text === 'in' || text === 'readonly');
  if (!old) return [insert(file, type!.start, `${mode} `)];
  return [old.text === 'in' ? replace(file, old, mode) : removeWord(file, old)];
}

function pass({ use: { file, node }, value }: ParameterChange['arguments'][number]): TextEdit[] | undefined {
  const { syntax } = node;
  const argument = ancestorsAt(file.tree, value.syntax).find(
    (each): each is Argument => syntax.kind === 'invocation' && syntax.args.includes(each as Argument),
  );
  if (!argument) return undefined;
  if (argument.refKind === 'ref') return [];
  const keyword = file.tree
    .tokens({ start: argument.start, end: argument.value.start })
    .find(({ text }) => text === 'in');
  return [keyword ? replace(file, keyword, 'ref') : insert(file, argument.value.start, 'ref ')];
}

/**
 * Makes a parameter `ref` or `in`, with its overrides, implementations and callers in every file. Absent unless all
 * of them can follow.
 */
export function passByReference(
  parameter: ParameterSymbol,
  mode: PassingMode,
  context: FixContext,
): TextEdit[] | undefined {
  const plan = planParameterChange(parameter, mode, context.analysis);
  if (!plan) return undefined;
  const declaring = plan.parameters.map(({ owner }) => owner.location!.file);
  const calling = plan.arguments.map(({ use }) => use.file);
  const needsVersion = mode === 'in' || (parameter.owner.isExtension && parameter.ordinal === 0);
  const canEdit = (file: SourceFile): boolean =>
    context.isEditable(file) && (!needsVersion || supports(context, file, 'inParameters'));
  const calls = plan.arguments.map(pass);
  if (![...declaring, ...calling].every(canEdit) || !calls.every((edits) => edits !== undefined)) return undefined;
  return distinctEdits([...plan.parameters.flatMap((each) => declare(each, mode)), ...calls.flat()]);
}
