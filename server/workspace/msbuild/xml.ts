import { loadSaxes } from '../libraries';
import { InputError } from '../problem';

/** Names are in lower case and have no namespace prefix. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  /** Counted from 0. */
  readonly line: number;
  text: string;
}

const MAX_DEPTH = 200;

/** Gives the root element. Throws an `InputError` with the line of the first fault. */
export function parseXml(text: string): XmlElement {
  // The declaration is dropped, since the text is already decoded, and space before it is a common harmless slip.
  const content = text.replace(/^\s*<\?xml\s[^>]*\?>/i, (declaration) => declaration.replace(/[^\r\n]/g, ''));
  const parser = new (loadSaxes().SaxesParser)({ position: true });
  const top: XmlElement = { name: '', attributes: new Map(), children: [], line: 0, text: '' };
  const open = [top];
  const current = (): XmlElement => open[open.length - 1];
  const fail = (reason: string): never => {
    throw new InputError(reason, parser.line - 1);
  };

  parser.on('error', ({ message }) => fail(`its XML is malformed: ${message.replace(/^\d+:\d+: |\.$/g, '')}`));
  parser.on('opentag', (tag) => {
    if (open.length > MAX_DEPTH) fail(`its XML nests more than ${MAX_DEPTH} deep`);
    const attributes = new Map(Object.entries(tag.attributes).map(([name, value]) => [name.toLowerCase(), value]));
    const name = tag.name.slice(tag.name.indexOf(':') + 1).toLowerCase();
    const element = { name, attributes, children: [], line: parser.line - 1, text: '' };
    current().children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => void open.pop());
  parser.on('text', (part) => void (current().text += part));
  parser.on('cdata', (part) => void (current().text += part));
  parser.write(content).close();
  return top.children[0];
}

/** Every element of that name, at any depth. */
export function descendants(element: XmlElement, name: string, found: XmlElement[] = []): XmlElement[] {
  for (const child of element.children) {
    if (child.name === name) found.push(child);
    descendants(child, name, found);
  }
  return found;
}
