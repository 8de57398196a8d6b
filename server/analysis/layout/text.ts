import type { Size } from './model';

/** `96 B`, `1,024 B`, or `≥ 24 B` for a lower bound. */
export function formatSize(size: Size | number): string {
  const { bytes, isExact } = typeof size === 'number' ? { bytes: size, isExact: true } : size;
  return `${isExact ? '' : '≥ '}${String(bytes).replace(/\B(?=(\d{3})+$)/g, ',')} B`;
}
