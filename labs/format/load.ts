// Reads one lab's folder.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { z } from 'zod';
import { decodeText } from '../../syntax';
import { LabError, messageOf } from '../errors';
import type { Lab, Task } from '../types';
import { splitIntoSections } from './answer-file';
import { type Check, type CheckKind, CHECK_SCHEMAS, FORMAT_VERSION, labFileSchema, type TaskEntry } from './schema';

export const LAB_FILE = 'lab.yaml';
const DEFAULT_POINTS = 10;
const CHECK_KINDS = Object.keys(CHECK_SCHEMAS) as CheckKind[];

export function loadLab(directory: string, id: string): Lab {
  const place = join(directory, LAB_FILE);
  const file = validate(labFileSchema, readYaml(place), place);
  const solution = readLabText(join(directory, 'solution.es'));
  const objectives = file.objectives.map(String);
  return {
    id,
    directory,
    title: file.title,
    objectives,
    level: file.level,
    minutes: file.minutes,
    repair: file.repair ?? false,
    intro: file.intro,
    links: file.links ?? [],
    tasks: file.tasks.map((entry, position) => toTask(entry, position + 1, { solution, objectives, place })),
    setup: readIfPresent(join(directory, 'setup.es')),
    unseenSetup: readIfPresent(join(directory, 'unseen.es')),
    solution,
  };
}

export function readLabText(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    throw new LabError(existsSync(path) ? `Cannot read ${path}: ${messageOf(error)}` : `${path} is missing.`);
  }
}

function readIfPresent(path: string): string {
  return existsSync(path) ? readLabText(path) : '';
}

function readYaml(path: string): unknown {
  const text = withPlainLayout(readLabText(path));
  let content: { version?: unknown } | null;
  try {
    content = parse(text, { logLevel: 'error' }) as typeof content;
  } catch (error) {
    throw new LabError(`${path}: ${messageOf(error).split('\n')[0].replace(/:$/, '')}`);
  }
  if (typeof content?.version === 'number' && content.version > FORMAT_VERSION) {
    throw new LabError(`${path} has format version ${content.version}, which needs a newer ES Lab.`);
  }
  return content;
}

/** YAML reads a non-breaking space from a web page as text, so those that indent or follow a key become spaces. */
function withPlainLayout(text: string): string {
  const layout = /^[ \u00a0]*(?:-[ \u00a0]+)*(?:[\w-]+\u00a0*:[ \u00a0]*)?/gm;
  return text.replace(/\r\n?/g, '\n').replace(layout, (start) => start.replaceAll('\u00a0', ' '));
}

function toTask(
  entry: TaskEntry,
  number: number,
  lab: { solution: string; objectives: string[]; place: string },
): Task {
  const place = `${lab.place}, task ${number}`;
  const solution = splitIntoSections(lab.solution)
    .filter((section) => section.task === number)
    .map((section) => section.text.replace(/^.*/, '').trim())
    .join('\n\n');
  if (solution === '') throw new LabError(`${place}: solution.es has nothing under "# Task ${number}".`);
  const checks = Object.entries(entry.checks).map(([name, check]) => toCheck(name, check, `${place}, check "${name}"`));
  if (checks.every((check) => check.guard)) throw new LabError(`${place}: it needs a check that is not a guard.`);
  return {
    number,
    text: entry.text,
    points: entry.points ?? DEFAULT_POINTS,
    hints: entry.hints,
    explanation: entry.explanation,
    starter: entry.starter ?? '',
    solution,
    objective: String(entry.objective ?? lab.objectives[0]),
    exam: entry.exam ?? true,
    checks,
    harmless: entry.harmless ?? {},
  };
}

function toCheck(name: string, written: unknown, place: string): Check {
  const entry = typeof written === 'string' ? { search: written } : written;
  const kind = CHECK_KINDS.find((key) => typeof entry === 'object' && entry !== null && key in entry);
  if (!kind) throw new LabError(`${place}: a check needs one of the keys ${CHECK_KINDS.join(', ')}.`);
  const check = { ...validate<object>(CHECK_SCHEMAS[kind], entry, place), kind, name } as Check;
  // Any search of the right length has the right size.
  return check.kind === 'search' && check.search === 'size' ? { guard: true, ...check } : check;
}

function validate<Value>(schema: z.ZodType<Value>, content: unknown, place: string): Value {
  const result = schema.safeParse(content);
  if (result.success) return result.data;
  const issues = result.error.issues.map(({ path, message }) => {
    const steps = path.map((step) => (typeof step === 'number' ? `#${step + 1}` : String(step)));
    return steps.length === 0 ? message : `${steps.join(' ')}: ${message}`;
  });
  throw new LabError(`${place}: ${issues.join('; ')}`);
}
