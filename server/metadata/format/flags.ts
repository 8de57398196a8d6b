/** The bits of the flag columns that we read (ECMA-335 II.23.1). */

export const TypeFlag = { visibility: 0x7, layout: 0x18, interface: 0x20, abstract: 0x80, sealed: 0x100 } as const;
export const FieldFlag = { static: 0x10, initOnly: 0x20, literal: 0x40 } as const;
export const MethodFlag = { static: 0x10, final: 0x20, virtual: 0x40, newSlot: 0x100, abstract: 0x400 } as const;
export const ParamFlag = { in: 0x1, out: 0x2, optional: 0x10 } as const;
export const GenericFlag = {
  covariant: 0x1,
  contravariant: 0x2,
  class: 0x4,
  struct: 0x8,
  allowsRefStruct: 0x20,
} as const;
export const AccessorRole = { set: 0x1, get: 0x2, add: 0x8, remove: 0x10 } as const;
/** Of a field or a method. */
export const MEMBER_ACCESS = 0x7;
/** Of a method's implementation flags: zero for IL. */
export const CODE_TYPE = 0x3;
