// Finds labs: the built-in ones, and those in trainers' folders.

import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { LabError, messageOf } from './errors';
import { LAB_FILE, loadLab } from './format/load';
import { OBJECTIVES } from './objectives';
import type { Catalog, Lab, Level } from './types';

const LEVELS: readonly Level[] = ['first-step', 'practice', 'exam'];

/** Beside this file in a checkout, and in `labs/` beside the bundle once built. */
export const BUILT_IN_LABS = existsSync(join(__dirname, 'labs')) ? join(__dirname, 'labs') : __dirname;

interface Location {
  readonly id: string;
  readonly directory: string;
}

export function loadCatalog(extraFolders: readonly string[] = []): Catalog {
  return loadFolders([BUILT_IN_LABS, ...extraFolders]);
}

/** Each folder is one lab, a section of labs, or a folder of sections. */
export function loadFolders(folders: readonly string[]): Catalog {
  const labs = new Map<string, Lab>();
  const problems: Catalog['problems'][number][] = [];
  for (const { id, directory } of folders.flatMap(locateLabs)) {
    try {
      const other = labs.get(id)?.directory ?? directory;
      if (other !== directory) throw new LabError(`${directory} has the id ${id}, which ${other} has too. Rename it.`);
      labs.set(id, loadLab(directory, id));
    } catch (error) {
      problems.push({ directory, message: messageOf(error) });
    }
  }
  return { labs: [...labs.values()].sort(inStudyOrder), problems };
}

/** Reads only the lab that is asked for, by its id or by the path of its folder. */
export function findLab(idOrFolder: string, extraFolders: readonly string[] = []): Lab {
  const locations = [BUILT_IN_LABS, ...extraFolders].flatMap(locateLabs);
  const found = locations.find(({ id }) => id === idOrFolder);
  if (found) return loadLab(found.directory, found.id);
  const directory = resolve(idOrFolder);
  if (isLab(directory)) return loadLab(directory, idOfFolder(directory));
  const similar = locations.map(({ id }) => id).filter((id) => id.includes(basename(idOrFolder)));
  const advice = similar.length > 0 ? `Did you mean ${similar.slice(0, 3).join(' or ')}?` : '`eslab labs` lists them.';
  throw new LabError(`There is no lab "${idOrFolder}". ${advice}`);
}

function locateLabs(folder: string): Location[] {
  const root = resolve(folder);
  if (isLab(root)) return [{ id: idOfFolder(root), directory: root }];
  return subfolders(root)
    .flatMap((child) => (isLab(child) ? [child] : subfolders(child).filter(isLab)))
    .map((directory) => ({ id: idOfFolder(directory), directory }));
}

function idOfFolder(directory: string): string {
  return relative(dirname(dirname(directory)), directory).replaceAll(sep, '/');
}

function isLab(directory: string): boolean {
  return existsSync(join(directory, LAB_FILE));
}

function subfolders(folder: string): string[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .map((name) => join(folder, name))
    .filter(isFolder);
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function inStudyOrder(first: Lab, second: Lab): number {
  const place = (lab: Lab): number =>
    OBJECTIVES.findIndex(({ id }) => id === lab.objectives[0]) * LEVELS.length + LEVELS.indexOf(lab.level);
  return place(first) - place(second) || first.minutes - second.minutes || first.id.localeCompare(second.id, 'en');
}
