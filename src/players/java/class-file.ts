// Reads and rewrites the names in a compiled Java class. Every name that its code uses is in one table, the
// constant pool. The format is in chapter 4 of The Java Virtual Machine Specification.

/** A field or a method. Its `type` is a descriptor, such as "(I)V" for a method from an int to nothing. */
export interface Member {
  readonly owner: string;
  readonly name: string;
  readonly type: string;
}

const Tag = { text: 1, long: 5, double: 6, class: 7, field: 9, method: 10, interfaceMethod: 11 } as const;
const MEMBER_TAGS: readonly number[] = [Tag.field, Tag.method, Tag.interfaceMethod];
/** The length of each kind of entry but a text, by its tag. */
// biome-ignore format: a table
const LENGTHS: Record<number, number> = {
  3: 5, 4: 5, 5: 9, 6: 9, 7: 3, 8: 3, 9: 5, 10: 5, 11: 5, 12: 5, 15: 4, 16: 3, 17: 5, 18: 5, 19: 3, 20: 3,
};
const POOL_COUNT_AT = 8;
const MOST_ENTRIES = 0xffff;

const short = (number: number): Buffer => Buffer.from([number >> 8, number & 0xff]);
/** Texts are held as Latin-1, which keeps their bytes as they are. */
const textEntry = (text: string): Buffer =>
  Buffer.concat([Buffer.from([Tag.text]), short(text.length), Buffer.from(text, "latin1")]);

export class ClassFile {
  /** Entries count from 1, and a long or a double takes two places. The unused places are empty. */
  private readonly pool: Buffer[] = [Buffer.alloc(0)];
  private readonly afterPool: Buffer;

  constructor(private readonly bytes: Buffer) {
    let at = POOL_COUNT_AT + 2;
    while (this.pool.length < bytes.readUInt16BE(POOL_COUNT_AT)) {
      const tag = bytes[at]!;
      const length = tag === Tag.text ? 3 + bytes.readUInt16BE(at + 1) : LENGTHS[tag];
      if (length === undefined) throw new RangeError(`A class file has the unknown tag ${tag}.`);
      this.pool.push(bytes.subarray(at, at + length));
      if (tag === Tag.long || tag === Tag.double) this.pool.push(Buffer.alloc(0));
      at += length;
    }
    this.afterPool = bytes.subarray(at);
  }

  get name(): string {
    return this.className(this.afterPool.readUInt16BE(2));
  }

  get parent(): string {
    return this.className(this.afterPool.readUInt16BE(4));
  }

  /** The release of Java that it was compiled for, such as 17. */
  get release(): number {
    return this.bytes.readUInt16BE(6) - 44;
  }

  get usesPreview(): boolean {
    return this.bytes.readUInt16BE(4) === 0xffff;
  }

  /** All its names, descriptors, generic signatures and string literals. */
  get texts(): string[] {
    return this.pool.flatMap((entry, index) => (entry[0] === Tag.text ? this.text(index) : []));
  }

  /** The fields and methods that its code uses. */
  get uses(): Member[] {
    return this.pool.flatMap((entry) => (MEMBER_TAGS.includes(entry[0]!) ? this.member(entry) : []));
  }

  /** The methods that it declares, with their access flags. */
  get methods(): (Member & { readonly flags: number })[] {
    const { afterPool: bytes, name: owner } = this;
    let at = 8 + 2 * bytes.readUInt16BE(6);
    const next = (): number => {
      at += 2;
      return bytes.readUInt16BE(at - 2);
    };
    const table = () =>
      Array.from({ length: next() }, () => {
        const declared = { owner, flags: next(), name: this.text(next()), type: this.text(next()) };
        for (let attributes = next(); attributes > 0; attributes--) at += 6 + bytes.readUInt32BE(at + 2);
        return declared;
      });
    // The table of fields comes first, and has the same form.
    table();
    return table();
  }

  /** A copy in which each text has gone through `rename`, and the members that `moves` belong to `owner`. */
  rewritten(rename: (text: string) => string, moves: (member: Member) => boolean, owner: string): Buffer {
    const count = this.pool.length;
    if (count + 2 > MOST_ENTRIES) throw new RangeError("A class file has no room for another name.");
    const entries = this.pool.map((entry, index) => {
      if (entry[0] === Tag.text) return textEntry(rename(this.text(index)));
      if (entry[0] !== Tag.method || !moves(this.member(entry))) return entry;
      return Buffer.concat([entry.subarray(0, 1), short(count + 1), entry.subarray(3)]);
    });
    const added = [textEntry(owner), Buffer.from([Tag.class]), short(count)];
    const start = this.bytes.subarray(0, POOL_COUNT_AT);
    return Buffer.concat([start, short(count + 2), ...entries, ...added, this.afterPool]);
  }

  private text(index: number): string {
    return this.pool[index]!.toString("latin1", 3);
  }

  private className(index: number): string {
    return this.text(this.pool[index]!.readUInt16BE(1));
  }

  private member(entry: Buffer): Member {
    const nameAndType = this.pool[entry.readUInt16BE(3)]!;
    return {
      owner: this.className(entry.readUInt16BE(1)),
      name: this.text(nameAndType.readUInt16BE(1)),
      type: this.text(nameAndType.readUInt16BE(3)),
    };
  }
}
