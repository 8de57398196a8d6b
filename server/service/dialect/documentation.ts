// The `///` text of a declaration, for people. It is read leniently, since it is often half typed or plain prose.
import { documentationOf } from '../../fixes/dialect/documentation';
import { textOf } from '../../fixes/edit/text';
import type { Location } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import { type Block, code, list, paragraph } from '../document';

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const LEADS: Readonly<Record<string, string>> = { returns: 'Returns', value: 'Value', exception: 'Throws' };
const SECTION = /<(summary|remarks|returns|value|example|exception|param|typeparam)\b([^<>]*)>([^]*?)(?:<\/\1\s*>|$)/g;
const INLINE = /<(c|code)>([^]*?)<\/\1>|<\/?[a-z]\w*((?:\s+\w+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>/g;

const decoded = (text: string): string =>
  text.replace(/&(\w+);/g, (whole, name: string) => (Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole));

/** What `name="x"`, `cref="T:List{T}"` or `langword="null"` stands for. */
function targetOf(attributes: string): string {
  const value = /=\s*(["'])(?:[A-Z]:)?(.*?)\1/.exec(attributes)?.[2] ?? '';
  return value.replaceAll('{', '<').replaceAll('}', '>');
}

function prose(xml: string): string {
  const inline = (_whole: string, _tag: string, content?: string, attributes = '', isEmpty = ''): string => {
    const text = content?.trim() ?? (isEmpty && targetOf(attributes));
    return text ? code(text) : isEmpty ? ' ' : '';
  };
  return decoded(xml.replace(INLINE, inline)).trim();
}

function paragraphs(xml: string, lead?: string): Block[] {
  const texts = xml
    .split(/<\/?(?:para|item)>/)
    .map(prose)
    .filter(Boolean);
  return texts.map((text, i) => paragraph(text, i === 0 ? lead : undefined));
}

/** The text for what is declared at a place: all of a type's or a member's, or a parameter's own line. */
export function documentationAt(location: Location): Block[] {
  const { file } = location;
  const path = ancestorsAt(file.tree, location);
  const parent = path.at(-2)!;
  const isParameter = parent.kind === 'parameter' || parent.kind === 'typeParameter';
  const owner = isParameter || parent.kind === 'fieldVariable' ? path.at(-3)! : parent;
  if (!('index' in owner) && owner.kind !== 'localFunction') return [];
  const xml = documentationOf(file, owner)
    .map((comment) => textOf(file, comment).replace(/^\/\/\/|^\/\*\*|\*\/$|^\s*\*(?!\/)/gm, ''))
    .join('\n');
  const sections = [...xml.matchAll(SECTION)].map(([, tag, attributes, content]) => ({
    tag,
    name: targetOf(attributes),
    content,
  }));
  const parameters = sections.filter(({ tag }) => tag.endsWith('param'));
  if (isParameter)
    return parameters.filter(({ name }) => name === parent.name.text).flatMap(({ content }) => paragraphs(content));
  const items = parameters.flatMap(({ name, content }) => (prose(content) ? `${code(name)}: ${prose(content)}` : []));
  const blocksOf = (tags: readonly string[]): Block[] =>
    sections
      .filter(({ tag }) => tags.includes(tag))
      .flatMap(({ tag, name, content }) => paragraphs(name ? `<c>${name}</c> ${content}` : content, LEADS[tag]));
  return [
    ...paragraphs(xml.replace(SECTION, '').replace(/<(seealso|inheritdoc|include)\b[^<>]*>/g, '')),
    ...blocksOf(['summary']),
    ...(items.length > 0 ? [list(items)] : []),
    ...blocksOf(['returns', 'value', 'exception', 'remarks']),
  ];
}
