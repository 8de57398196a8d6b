/** The members of the runtime that do write a `readonly` receiver or an `in` parameter, all through `Unsafe.AsRef`. */
export const EXPLAINED = [
  // It computes its length on first use, and the others ask for that length.
  ...['get_Length', 'get_Remaining', 'TryPeek', 'TryCopyTo', 'TryCopyMultisegment'].map(
    (name) => `SequenceReader.${name}`,
  ),
  // A readonly struct that makes its tags and its trace id on first use, and has an internal setter.
  ...['get_SamplingTags', 'get_TraceId', 'SetTraceState'].map((name) => `ActivityCreationOptions.${name}`),
  // Internal helpers that fill in a vector under construction.
  'Vector.SetElementUnsafe',
  'Vector64.SetElementUnsafe',
  ...[128, 256, 512].flatMap((bits) => ['Element', 'Lower', 'Upper'].map((part) => `Vector${bits}.Set${part}Unsafe`)),
];
