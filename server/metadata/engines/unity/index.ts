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
import { USER_INTERFACE } from './user-interface';

/** What we know of Unity's API, for code whose engine assemblies are absent. Always the same object. */
export const unityProfile: () => MetadataAssembly = lazy(() => {
  const whole = [GEOMETRY, COMPONENTS, PHYSICS, RENDERING, PARTICLES, USER_INTERFACE, COLLECTIONS];
  const parts = whole.flatMap(splitNamespaces);
  const textOf = (namespace: string): string =>
    parts.flatMap(([name, types]) => (name === namespace ? types : [])).join('');
  const texts = new Map(parts.map(([namespace]) => [namespace, () => textOf(namespace)]));
  return new Profile('UnityEngine', texts.set('Unity.Mathematics', mathematics).set('Unity.Entities', entities));
});
