import { cached } from '../collections';
import type { Disk } from '../files/disk';
import { InputError } from '../problem';
import { parseXml, type XmlElement } from './xml';

/** Parses each project file and import once, however many projects use it. */
export class ProjectFiles {
  /** Its variables are the first properties of every project. */
  readonly environment: ReadonlyMap<string, string> = new Map(
    Object.entries(process.env).map(([name, value = '']) => [name.toLowerCase(), value]),
  );
  private readonly roots = new Map<string, XmlElement>();
  private readonly fragments = new Map<string, XmlElement>();

  constructor(readonly disk: Disk) {}

  /** Throws an `InputError` for a file that is not an MSBuild project. */
  read(path: string): XmlElement {
    return cached(this.roots, path, () => {
      const root = parseXml(this.disk.read(path));
      if (root.name !== 'project') throw new InputError('its top element is not `Project`', root.line);
      return root;
    });
  }

  /** One of our own stand-ins for an SDK's imports. */
  fragment(xml: string): XmlElement {
    return cached(this.fragments, xml, () => parseXml(`<Project>${xml}</Project>`));
  }
}
