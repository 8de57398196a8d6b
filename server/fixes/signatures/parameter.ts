import {
  planParameterChange,
  type ParameterChange,
  type PassedArgument,
  type PassingMode,
} from '../../analysis/signatures/parameter';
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

/** What puts `ref` before an argument. */
export function passingOf({ use: { file, node }, value, isReceiver }: PassedArgument): TextEdit[] | undefined {
  if (isReceiver) return [];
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

/** The edits to the declarations. Absent unless they and all the callers can be edited. */
export function editsOfChange(plan: ParameterChange, mode: PassingMode, context: FixContext): TextEdit[] | undefined {
  const [{ owner, ordinal }] = plan.parameters;
  const declaring = plan.parameters.map((each) => each.owner.location!.file);
  const calling = plan.arguments.map(({ use }) => use.file);
  const needsVersion = mode === 'in' || (owner.isExtension && ordinal === 0);
  const canEdit = (file: SourceFile): boolean =>
    context.isEditable(file) && (!needsVersion || supports(context, file, 'inParameters'));
  return [...declaring, ...calling].every(canEdit)
    ? distinctEdits(plan.parameters.flatMap((each) => declare(each, mode)))
    : undefined;
}

/**
 * Makes a parameter `ref` or `in`, with its overrides, implementations and callers in every file. Absent unless all
 * of them can follow as they stand.
 */
export function passByReference(
  parameter: ParameterSymbol,
  mode: PassingMode,
  context: FixContext,
): TextEdit[] | undefined {
  const plan = planParameterChange(parameter, mode, context.analysis);
  const declarations = plan && editsOfChange(plan, mode, context);
  const calls = plan?.arguments.map((argument) => (argument.isWritable ? passingOf(argument) : undefined));
  return declarations && calls?.every((edits) => edits !== undefined)
    ? distinctEdits([...declarations, ...calls.flat()])
    : undefined;
}
