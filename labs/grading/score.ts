// From passed and failed checks to points.

import type { Check } from '../format/schema';
import type { Grade, Task, TaskResult } from '../types';

/** `messages` has one entry for each check, empty where it passed. */
export function taskResult(task: Task, line: number, messages: readonly string[]): TaskResult {
  const met = task.checks.filter((_, position) => messages[position] === '');
  const passed = met.length === task.checks.length;
  const share = met.some((check) => !check.guard) ? weightOf(met) / weightOf(task.checks) : 0;
  return {
    task: task.number,
    line,
    // Rounded down, so that only a passed task has full marks.
    score: passed ? task.points : Math.floor(task.points * share * 10 + 1e-9) / 10,
    max: task.points,
    passed,
    checks: task.checks.map(({ name }, position) => {
      const message = messages[position];
      return { task: task.number, name, passed: message === '', message, line };
    }),
  };
}

export function gradeOf(lab: string, tasks: readonly TaskResult[]): Grade {
  const passed = tasks.every((task) => task.passed);
  return { lab, ...totalOf(tasks), passed, tasks, checks: tasks.flatMap((task) => task.checks) };
}

export function totalOf(results: readonly TaskResult[]): { score: number; max: number } {
  const add = (values: number[]): number => Number(values.reduce((sum, value) => sum + value, 0).toFixed(6));
  return { score: add(results.map(({ score }) => score)), max: add(results.map(({ max }) => max)) };
}

function weightOf(checks: readonly Check[]): number {
  return checks.reduce((sum, check) => sum + (check.weight ?? 1), 0);
}
