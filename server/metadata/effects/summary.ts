/**
 * What a method does, in terms that its callers can apply.
 *
 * Memory is a set of numbered regions. Each parameter, `this` included, has three: what it points at, what that points
 * at, and everything further away. A struct passed by value "points at" whatever its references and spans do.
 */

export const DEPTHS = 3;
/** Static fields, and all that they reach. */
export const STATICS = -1;
/** What code that we cannot see has handed out. */
export const UNSEEN = -2;
/** The objects that the method makes. While it is read, those and its variables have regions from here down. */
export const FRESH = -3;

export const regionOf = (parameter: number, depth = 0): number => parameter * DEPTHS + depth;
export const parameterOf = (region: number): number => Math.floor(region / DEPTHS);
export const depthOf = (region: number): number => region % DEPTHS;

/** A region as it was given. */
export const ENTIRE = '';
/** Somewhere in a region or beside it, after arithmetic or reinterpretation. */
export const SHIFTED = '*';

export interface Place {
  readonly region: number;
  /** `ENTIRE`, `SHIFTED`, or a direct field as `fieldKey` gives it. */
  readonly field: string;
  /** The field is a number, so an offset from it lies in another field. */
  readonly isScalar?: boolean;
}

export type Places = readonly Place[];

export const NOWHERE: Places = [];
export const at = (region: number, field = ENTIRE): Place => ({ region, field });
export const fieldKey = (owner: string | undefined, name: string): string => `${owner}:${name}`;

/** Returns `a` itself when `b` adds nothing. */
export function union(a: Places, b: Places): Places {
  if (a === b || b.length === 0) return a;
  let result = a;
  for (const place of b) {
    if (!result.some(({ region, field }) => region === place.region && field === place.field)) {
      result = [...result, place];
    }
  }
  return result;
}

/** The ways to touch a place. A write without `eager` is lazy initialisation, and one without `value` clears. */
export const Touch = { read: 1, write: 2, eager: 4, value: 8, escape: 16 } as const;
export const ASSIGN = Touch.write | Touch.eager | Touch.value;

export enum Outside {
  No,
  Unknown,
  Yes,
}

/** It only ever grows, so that solving recursion ends. */
export class Summary {
  /** By region and field. */
  readonly touches = new Map<number, Map<string, number>>();
  /** The addresses that it leaves in a region. */
  readonly links = new Map<number, Places>();
  returns = NOWHERE;
  /** Apart from what it does to its parameters' regions. */
  outside = Outside.No;
  /** Counts the changes. */
  version = 0;

  touch({ region, field }: Place, how: number): this {
    let fields = this.touches.get(region);
    if (!fields) this.touches.set(region, (fields = new Map()));
    const before = fields.get(field) ?? 0;
    if ((before | how) !== before) this.version++;
    fields.set(field, before | how);
    return this;
  }

  link(region: number, places: Places): this {
    const before = this.links.get(region) ?? NOWHERE;
    const after = union(before, places);
    if (after === before) return this;
    this.links.set(region, after);
    this.version++;
    return this;
  }

  give(places: Places): this {
    const after = union(this.returns, places);
    if (after !== this.returns) this.version++;
    this.returns = after;
    return this;
  }

  reach(outside: Outside): this {
    if (outside <= this.outside) return this;
    this.outside = outside;
    this.version++;
    return this;
  }
}

/**
 * Each method is read for two questions. `storage` follows only the addresses that may point into a struct, which
 * visits few callees. `outside` follows objects too, and stops at the first sure write.
 */
export type Question = 'storage' | 'outside';
