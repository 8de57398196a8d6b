import { Cursor } from './cursor';
import { BadAssemblyError, DamageError } from './errors';

interface Section {
  readonly address: number;
  readonly size: number;
  readonly offset: number;
}

const DOS_MAGIC = 0x5a4d;
const PE_MAGIC = 0x4550;
const PE32_PLUS = 0x20b;
const METADATA_MAGIC = 0x424a5342;
const CLI_DIRECTORY = 14;
/** ELF, and Mach-O in its thin and universal forms. */
const FOREIGN_MAGICS = [0x464c457f, 0xfeedfacf, 0xfeedface, 0xbebafeca];
const NATIVE = 'it is a native library, with no .NET metadata';

/** The container of an assembly: a Portable Executable file (ECMA-335 II.25). */
export class Image {
  /** The metadata streams by name: `#~`, `#Strings`, `#Blob`. */
  readonly streams = new Map<string, Buffer>();
  private readonly sections: Section[] = [];

  constructor(private readonly bytes: Buffer) {
    const header = this.at(this.readHeaders());
    header.skip(8);
    const address = header.u32();
    this.readStreams(this.at(address).take(header.u32()));
  }

  /** A cursor at a relative virtual address. */
  at(address: number): Cursor {
    const section = this.sections.find((s) => address >= s.address && address < s.address + s.size);
    if (!section) throw new DamageError('an address lies outside every section');
    return new Cursor(this.bytes, section.offset + address - section.address);
  }

  /** Returns the address of the CLI header. */
  private readHeaders(): number {
    const { bytes } = this;
    if (bytes.length === 0) throw new BadAssemblyError('the file is empty');
    if (bytes.length >= 4 && FOREIGN_MAGICS.includes(bytes.readUInt32LE(0))) throw new BadAssemblyError(NATIVE, true);
    if (bytes.toString('latin1', 0, 64).startsWith('version https://git-lfs')) {
      throw new BadAssemblyError('it is a Git LFS pointer; run `git lfs pull` to get the assembly');
    }
    if (bytes.length < 2 || bytes.readUInt16LE(0) !== DOS_MAGIC) throw new BadAssemblyError('it is not a DLL');

    const file = new Cursor(bytes, new Cursor(bytes, 0x3c).u32());
    if (file.u32() !== PE_MAGIC) throw new BadAssemblyError('it is not a DLL: the PE signature is missing');
    const coff = file.take(20);
    const optional = file.slice(coff.readUInt16LE(16));
    for (let left = coff.readUInt16LE(2); left > 0; left--) {
      const row = file.take(40);
      this.sections.push({ address: row.readUInt32LE(12), size: row.readUInt32LE(16), offset: row.readUInt32LE(20) });
    }

    optional.skip(optional.u16() === PE32_PLUS ? 106 : 90);
    if (optional.u32() <= CLI_DIRECTORY) throw new BadAssemblyError(NATIVE, true);
    optional.skip(CLI_DIRECTORY * 8);
    const address = optional.u32();
    if (address === 0) throw new BadAssemblyError(NATIVE, true);
    return address;
  }

  private readStreams(metadata: Buffer): void {
    const root = new Cursor(metadata);
    if (root.u32() !== METADATA_MAGIC) throw new DamageError('the metadata signature is missing');
    root.skip(8);
    root.skip(root.u32() + 2);
    for (let left = root.u16(); left > 0; left--) {
      const data = new Cursor(metadata, root.u32()).take(root.u32());
      let name = '';
      while (!name.includes('\0') && name.length < 32) name += root.take(4).toString('latin1');
      this.streams.set(name.split('\0')[0], data);
    }
  }
}
