import { DamageError } from '../format/errors';
import type { Shape } from '../format/signature-reader';
import { at, depthOf, DEPTHS, ENTIRE, FRESH, NOWHERE, Outside, parameterOf, SHIFTED } from './summary';
import { STATICS, Touch, union, UNSEEN, type Place, type Places, type Question, type Summary } from './summary';

/** Allocation sites beyond this many share regions, which keeps the sets of places small in huge initialisers. */
const SITES = 24;
/** Far more than real code puts in one region. */
const MAX_PLACES = 512;
const FIRST_VARIABLE = FRESH - SITES;

export const siteRegion = (site: number): number => FRESH - (site % SITES);
export const variableRegion = (variable: number): number => FIRST_VARIABLE - variable;

const isNew = (places = NOWHERE): boolean => places.every(({ region }) => region <= FRESH && region > FIRST_VARIABLE);

export function shifted(place: Place): Place {
  return place.region >= 0 && (place.field === ENTIRE || place.isScalar) ? at(place.region, SHIFTED) : place;
}

/** Which addresses each region may hold while one method runs, whatever the order of its statements. */
export class Memory {
  /** Set when a region grew after it had been read, so that the method must be read again. */
  isStale = false;
  /** The fields that are known to be null or zero at the current instruction. */
  emptyFields: readonly string[] = [];
  private readonly contents = new Map<number, Places>();
  private readonly seen = new Set<number>();

  /** @param byReference For each parameter, whether it is an address, as opposed to an object or a value. */
  constructor(
    readonly summary: Summary,
    readonly question: Question,
    private readonly byReference: readonly boolean[],
  ) {}

  /** Whether the region is a variable of this method, or one that it was lent. */
  isVariable(region: number): boolean {
    return region < 0 ? region <= FIRST_VARIABLE : depthOf(region) === 0 && this.byReference[parameterOf(region)];
  }

  /** Drops the places that a value of this shape cannot point at, or that the question does not need. */
  fitting(places: Places, shape: Shape): Places {
    if (places.length === 0 || shape === 'number' || shape === 'bool' || shape === 'void') return NOWHERE;
    if (shape !== 'object' && shape !== 'string') return places;
    return this.question === 'storage' ? NOWHERE : places.filter(({ region }) => !this.isVariable(region));
  }

  /** What the places hold. */
  load(places: Places): Places {
    let result = NOWHERE;
    for (const { region } of places) {
      this.seen.add(region);
      result = union(result, this.contents.get(region) ?? NOWHERE);
      if (this.question === 'storage') {
        if (region >= 0 && depthOf(region) === 0) result = union(result, [at(region + 1)]);
      } else if (region >= UNSEEN) {
        result = union(result, [at(region >= 0 && depthOf(region) < DEPTHS - 1 ? region + 1 : region)]);
      }
    }
    return result;
  }

  /** The places, and all that they lead to. */
  closure(places: Places): Places {
    for (let all = places; ;) {
      const more = union(all, this.load(all));
      if (more === all) return all;
      all = more;
    }
  }

  /** Notes that the targets may now hold these addresses. */
  store(targets: Places, values: Places): void {
    if (values.length === 0) return;
    for (const { region } of targets) {
      if (region === STATICS || region === UNSEEN) {
        this.touch(this.closure(values), Touch.escape);
        continue;
      }
      const before = this.contents.get(region) ?? NOWHERE;
      const after = union(before, values);
      if (after === before) continue;
      if (after.length > MAX_PLACES) throw new DamageError('a body has too many addresses to follow');
      this.contents.set(region, after);
      if (this.seen.has(region)) this.isStale = true;
    }
  }

  touch(places: Places, how: number): void {
    for (const place of places) {
      if (place.region >= 0) {
        this.summary.touch(place, this.emptyFields.includes(place.field) ? how & ~Touch.eager : how);
      } else if (place.region >= UNSEEN && how & Touch.write) {
        this.summary.reach(place.region === STATICS ? Outside.Yes : Outside.Unknown);
      }
    }
  }

  startPass(): void {
    this.isStale = false;
    this.seen.clear();
  }

  /** Adds to the summary the addresses that outlive the method. */
  finish(returned: Places): void {
    const { summary } = this;
    let own = NOWHERE;
    const exported = (places: Places): Places => {
      own = union(
        own,
        places.filter(({ region }) => region <= FRESH),
      );
      return places.map((place) => (place.region <= FRESH ? at(FRESH) : place));
    };
    summary.give(exported(returned));
    for (const [region, places] of this.contents) if (region >= 0) summary.link(region, exported(places));
    for (let i = 0; i < own.length; i++) summary.link(FRESH, exported(this.contents.get(own[i].region) ?? NOWHERE));
  }

  /** Does what a callee does with these arguments, and returns what its result may point at. */
  apply(callee: Summary, args: readonly Places[], site: number, storesZero: boolean): Places {
    const resolve = (place: Place): Places => {
      if (place.region < 0) return [place.region === FRESH ? at(siteRegion(site)) : place];
      let targets = args[parameterOf(place.region)] ?? NOWHERE;
      const depth = depthOf(place.region);
      if (depth > 0) targets = this.load(targets);
      if (depth > 1) targets = this.closure(this.load(targets));
      if (place.field === ENTIRE) return targets;
      return place.field === SHIFTED ? targets.map(shifted) : targets.map((target) => this.fieldOf(target, place));
    };
    const resolveAll = (places: Places): Places => places.reduce((all, place) => union(all, resolve(place)), NOWHERE);

    this.summary.reach(callee.outside);
    // A recursive call reads the summary that it adds to, hence the copies.
    for (const [region, places] of [...callee.links]) this.store(resolve(at(region)), resolveAll(places));
    for (const [region, fields] of [...callee.touches]) {
      // Regions do not tell a new collection's own arrays from the elements that it was given.
      const isInNewObject = this.question === 'outside' && depthOf(region) > 0 && isNew(args[parameterOf(region)]);
      for (const [field, how] of [...fields]) {
        const targets = resolve(at(region, field));
        if (!isInNewObject) this.touch(targets, storesZero ? how & ~Touch.value : how);
        else if (how & Touch.write && !isNew(targets)) this.summary.reach(Outside.Unknown);
      }
    }
    return resolveAll(callee.returns);
  }

  /** Only the direct fields of a struct that was lent are told apart. */
  fieldOf(place: Place, { field, isScalar }: Omit<Place, 'region'>): Place {
    const { region } = place;
    return region >= 0 && place.field === ENTIRE && this.isVariable(region) ? { region, field, isScalar } : place;
  }
}
