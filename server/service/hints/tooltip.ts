import { type Copy, displayPath, type Invocation } from '../../analysis';
import { isConcatenation } from '../../analysis/costs/accesses';
import { sizeOf } from '../../analysis/costs/sizes';
import { membersToMarkReadonly } from '../../analysis/design/readonly-member';
import { formatSize, heapSize, layoutsOf } from '../../analysis/layout';
import { describeBox, memberName, sized } from '../../rules/costs/words';
import { describeCause } from '../../rules/lost-writes/causes';
import type { FileContext } from '../../rules/rule';
import { displayType, isValueType } from '../../semantics';
import { type Block, paragraph } from '../document';

/** What is copied and why; then what follows from it, where there is more to say. */
export function explainCopy(copy: Copy, isChanged: boolean, context: FileContext): Block[] {
  const { type } = copy.expression;
  const subject = sized(type, sizeOf(type, context));
  const verb = copy.kind === 'box' ? 'boxed' : 'copied';
  const condition = isValueType(type) ? '' : `When \`${displayType(type)}\` is a struct, `;
  const sentences = [`${condition}${condition ? 'it' : subject} is ${verb}${reasonFor(copy, context)}.`];
  if (copy.kind === 'box') sentences.push(...costOfBox(copy, context));
  else if (copy.kind === 'defensive' && copy.invocation) sentences.push(...fateOfCopy(copy.invocation, context));
  else if (isChanged) sentences.push('The copy is changed afterwards, and that does not change the original.');
  return sentences.map((sentence) => paragraph(sentence));
}

function reasonFor(copy: Copy, { file }: FileContext): string {
  const { storage, node, invocation, parameter } = copy;
  const member = invocation ? memberName(invocation.method) : '';
  const because = storage.cause ? `, because ${describeCause(storage.cause, file)}` : '';
  switch (copy.kind) {
    case 'box':
      return `, because ${describeBox(copy)}`;
    case 'defensive':
      if (isConcatenation(copy)) return ` before ${member} runs, because it is joined to a string`;
      return ` before ${member} runs${because} and ${member} is not \`readonly\``;
    case 'access':
      return because;
    case 'argument':
      return ` into the by-value parameter \`${parameter?.name}\` of ${member}`;
    case 'assignment':
      return ', because assigning a struct copies all of its fields';
    case 'return':
      return ' to the caller, because it is returned by value';
    case 'foreach':
      return ' into the loop variable, once for each element';
    case 'hidden':
      if (node.kind === 'with') return ', because `with` changes a copy of its operand';
      return node.kind === 'using'
        ? ' on entry to `using`, and `Dispose` runs on that copy'
        : ' before it is deconstructed';
  }
}

function costOfBox({ expression }: Copy, { analysis, options }: FileContext): string[] {
  const size = heapSize(layoutsOf(analysis, options.pointerBytes), expression.type);
  return [`Each box is a copy on the heap, and takes ${formatSize(size)}.`];
}

function fateOfCopy(invocation: Invocation, { analysis }: FileContext): string[] {
  const { method } = invocation;
  const name = memberName(method).replace(/^the/, 'The');
  const { writes, escapes } = analysis.effectsOf(invocation).self;
  if (writes.length > 0) {
    const field = displayPath(writes[0].path);
    return [`${name} changes ${field ? `\`${field}\` on ` : ''}the copy; the original stays as it was.`];
  }
  if (escapes) return [];
  const advice = membersToMarkReadonly(method, analysis) ? ' Mark it `readonly` to save the copy.' : '';
  return [`${name} writes nothing to the struct, so the copy only costs time.${advice}`];
}
