import type { Disk, Entry } from './disk';
import { isInside } from './paths';

/**
 * The files under a folder, through the subfolders that `enters` lets in. Each real folder is visited once, by its own
 * path rather than through a link, and a link to a folder above is not followed.
 */
export function filesUnder(disk: Disk, root: string, enters: (folder: Entry) => boolean): Entry[] {
  const files: Entry[] = [];
  const visited = new Set<string>();
  const links = [root];
  const visit = (folder: string): void => {
    const real = disk.realPath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    for (const entry of disk.list(folder)) {
      if (!entry.isFolder) files.push(entry);
      else if (!enters(entry)) continue;
      else if (!entry.isLink) visit(entry.path);
      else if (!isInside(real, disk.realPath(entry.path))) links.push(entry.path);
    }
  };
  for (const folder of links) visit(folder);
  return files;
}
