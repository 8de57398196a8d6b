import type { Feature } from '../feature';
import { actions } from './actions';
import { checkWorkspace } from './check-workspace';
import { configuration } from './configuration';
import { diagnostics } from './diagnostics';
import { dialect } from './dialect';
import { disk } from './disk';
import { folders } from './folders';
import { hints } from './hints';
import { hover } from './hover';
import { indexing } from './indexing';
import { pages } from './pages';

export const features: readonly Feature[] = [
  indexing,
  folders,
  configuration,
  disk,
  diagnostics,
  hover,
  hints,
  actions,
  dialect,
  checkWorkspace,
  pages,
];
