const words = (text: string): string[] => text.trim().split(/\s+/);

const types = words(
  'bool byte char decimal double dynamic float int long nint nuint object sbyte short string uint ulong ushort void',
);

/** What completion offers in a body, and outside one. */
export const KEYWORDS = {
  types,
  code: [
    ...types,
    ...words(`
      let readonly pure var const static ref out in scoped if else switch case default when for foreach while do break
      continue goto return yield throw try catch finally using lock fixed checked unchecked unsafe async await new this base
      null true false is as not and or with typeof sizeof nameof stackalloc delegate from where select group by into
      orderby join on equals ascending descending`),
  ],
  declaration: [
    ...types,
    ...words(`
      immutable pure readonly public private protected internal file static const abstract virtual override sealed partial
      async extern unsafe volatile required new ref out in this params scoped class struct interface enum record delegate
      event operator implicit explicit namespace using global where get set init add remove`),
  ],
};
