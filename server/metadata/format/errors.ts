/** The file cannot be used at all. The message names the cause, without the file. */
export class BadAssemblyError extends Error {
  /** @param isNative It is a sound DLL of machine code, which holds no metadata. */
  constructor(
    message: string,
    readonly isNative = false,
  ) {
    super(message);
    this.name = 'BadAssemblyError';
  }
}

/** Damage in a part that is read on demand. It never leaves this layer. */
export class DamageError extends Error {}

/** What `read` gives, or `fallback` when it meets damage. */
export function unlessDamaged<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof DamageError) return fallback;
    throw error;
  }
}
