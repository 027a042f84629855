import { Engine } from '../../engine';
import { findLab, gradeAnswer, type GradeOptions, type Lab } from '../../labs';
import type { Target } from '../../syntax';
import { folderWith } from '../client/support';

/** An engine in this thread, which starts far sooner than one in a worker. */
export function createEngine(): Target {
  const engine = new Engine({ seed: 1 });
  return { send: (request, signal) => engine.handle(request, signal), close: async () => engine.close() };
}

export const SCRATCH: GradeOptions = { createScratch: createEngine, requestTimeoutMilliseconds: 60_000 };

interface TaskSketch {
  solution: string;
  checks: object;
  [key: string]: unknown;
}

export function labFiles(setup: string, ...tasks: TaskSketch[]): Record<string, string> {
  const entries = tasks.map(({ solution: _, ...task }) => ({
    text: 'Do it.',
    hints: ['So.'],
    explanation: 'Thus.',
    ...task,
  }));
  const lab = {
    version: 1,
    title: 'Test',
    objectives: [2.1],
    level: 'practice',
    minutes: 1,
    intro: 'Hello.',
    tasks: entries,
  };
  return {
    'lab.yaml': JSON.stringify(lab),
    'setup.es': setup,
    'solution.es': answer(...tasks.map((task) => task.solution)),
  };
}

export function labWith(setup: string, ...tasks: TaskSketch[]): Lab {
  return findLab(folderWith(labFiles(setup, ...tasks)));
}

export function answer(...tasks: string[]): string {
  return tasks.map((requests, position) => `# Task ${position + 1}\n${requests}\n`).join('\n');
}

export function search(body: object, index = 'products'): string {
  return `GET ${index}/_search\n${JSON.stringify(body)}`;
}

/** The messages of the checks that fail. */
export async function faults(lab: Lab, ...tasks: string[]): Promise<string[]> {
  const { checks } = await gradeAnswer(lab, answer(...tasks), SCRATCH);
  return checks.filter((check) => !check.passed).map((check) => check.message);
}
