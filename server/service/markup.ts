/** HTML or SVG that is safe to print. Only `markup` makes it, so no text of a user's can become a tag. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | undefined | false | readonly Content[];

/** XML cannot hold most control characters, and the others could reorder the text around them. */
const HARMFUL = /(?![\t\n])[\p{Cc}\p{Cs}\p{Bidi_Control}\ufffe\uffff]/gu;

function print(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(print).join('');
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  return (content || '')
    .replace(HARMFUL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template whose values are escaped, unless they are `Markup` themselves. Its own line breaks become spaces. */
export function markup(template: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(template.map((part, i) => part.replace(/\s*\n\s*/g, ' ') + print(values[i])).join(''));
}
