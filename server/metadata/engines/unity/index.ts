import { lazy } from '../../lazy';
import type { MetadataAssembly } from '../../model';
import { splitNamespaces } from '../notation';
import { Profile } from '../profile';
import { COLLECTIONS } from './collections';
import { COMPONENTS } from './components';
import { entities } from './entities';
import { GEOMETRY } from './geometry';
import { mathematics } from './mathematics';
import { PARTICLES } from './particles';
import { PHYSICS } from './physics';
import { RENDERING } from './rendering';
import { ENGINE } from './surveyed/engine';
import { PACKAGES } from './surveyed/packages';
import { USER_INTERFACE } from './user-interface';

/** What we know of Unity's API, for code whose engine assemblies are absent. Always the same object. */
export const unityProfile: () => MetadataAssembly = lazy(() => {
  const whole = [GEOMETRY, COMPONENTS, PHYSICS, RENDERING, PARTICLES, USER_INTERFACE, COLLECTIONS, ENGINE, PACKAGES];
  const parts = whole.flatMap(splitNamespaces);
  const textOf = (namespace: string): string =>
    parts.flatMap(([name, types]) => (name === namespace ? types : [])).join('');
  const patterned = new Map([
    ['Unity.Mathematics', mathematics],
    ['Unity.Entities', entities],
  ]);
  const namespaces = [...parts.map(([namespace]) => namespace), ...patterned.keys()];
  const texts = namespaces.map((name) => [name, () => (patterned.get(name)?.() ?? '') + textOf(name)] as const);
  return new Profile('UnityEngine', new Map(texts));
});
