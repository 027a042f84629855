// The Labs view: the labs under their exam objectives, with the learner's best grades.
import * as vscode from 'vscode';
import { type Lab, OBJECTIVES } from '../../../labs';
import { points } from '../../webview/wording';
import { link } from '../shell/commands';
import { withoutIcons } from '../shell/messages';
import { type LabProgress, type Progress, progressIn } from '../storage/progress';
import type { MockExams } from './exams';
import type { Library } from './library';
import { factsOf } from './page';

export interface LabsItem extends vscode.TreeItem {
  readonly children?: LabsItem[];
  /** The lab that was worked on last. */
  readonly isCurrent?: boolean;
}

const { Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

export async function labsTree(library: Library, progress: Progress, exams: MockExams): Promise<LabsItem[]> {
  const { labs, problems } = await library.catalog();
  const group = (label: string, own: readonly Lab[], children: LabsItem[], isOpen: boolean): LabsItem[] => {
    const passed = own.filter(({ id }) => progressIn(progress, id)?.best?.passed).length;
    const description = `${passed}/${own.length}`;
    return own.length === 0
      ? []
      : [{ id: label, label, description, children, collapsibleState: isOpen ? Expanded : Collapsed }];
  };
  const under = (objective: string): Lab[] => labs.filter((lab) => lab.objectives[0] === objective);
  // The objective of the lab that was worked on last starts open; for a new learner, the first one.
  const last = labs.find(({ id }) => id === progress.labs.at(-1)?.id);
  const sections = [...new Set(OBJECTIVES.map(({ section }) => section))].flatMap((section) => {
    const objectives = OBJECTIVES.filter((objective) => objective.section === section);
    const children = objectives.flatMap(({ id, title }) => {
      const items = under(id).map((lab) => ({
        ...labItem(lab, progressIn(progress, lab.id)),
        isCurrent: lab === last,
      }));
      return group(`${id} ${title}`, under(id), items, id === (last ?? labs[0])?.objectives[0]);
    });
    return group(
      section,
      objectives.flatMap(({ id }) => under(id)),
      children,
      true,
    );
  });
  const faults = problems.map(({ message }) => ({ label: message, iconPath: new vscode.ThemeIcon('warning') }));
  return [...faults, examItem(exams), ...sections];
}

export async function pickLab(library: Library, progress: Progress): Promise<string | undefined> {
  const items = (await library.catalog()).labs.map((lab) => {
    const objective = OBJECTIVES.find(({ id }) => id === lab.objectives[0]);
    return {
      label: `$(${iconOf(progressIn(progress, lab.id)).id}) ${withoutIcons(lab.title)}`,
      description: withoutIcons(lab.id),
      detail: [`${objective?.id} ${objective?.title}`, ...factsOf(lab)].join(' · '),
      id: lab.id,
    };
  });
  const options = { placeHolder: 'Search the labs', matchOnDescription: true, matchOnDetail: true };
  return (await vscode.window.showQuickPick(items, options))?.id;
}

function labItem(lab: Lab, progress: LabProgress | undefined): LabsItem {
  const best = progress?.best;
  const state = best ? `${points(best.score)} of ${best.max} points` : progress ? 'started' : 'not started';
  return {
    id: `lab ${lab.id}`,
    label: lab.title,
    description: best && !best.passed ? `${points(best.score)}/${best.max}` : undefined,
    tooltip: `${lab.title}\n${[...factsOf(lab), state].join(' · ')}`,
    accessibilityInformation: { label: `${lab.title}, ${best?.passed ? 'passed' : state}` },
    iconPath: iconOf(progress),
    command: link('Open Lab', 'openLab', lab.id),
  };
}

function iconOf(progress: LabProgress | undefined): vscode.ThemeIcon {
  if (progress?.best?.passed) return new vscode.ThemeIcon('pass-filled', new vscode.ThemeColor('testing.iconPassed'));
  return new vscode.ThemeIcon(progress ? 'edit' : 'circle-large-outline');
}

function examItem({ latest }: MockExams): LabsItem {
  const isOpen = latest !== undefined && !latest.report;
  const last = latest?.report && `last: ${points(latest.report.score)}/${latest.report.max}`;
  return {
    id: 'exam',
    label: 'Mock exam',
    description: isOpen ? 'in progress' : last,
    iconPath: new vscode.ThemeIcon('mortar-board'),
    command: isOpen ? link('Show Mock Exam', 'showExam') : link('Start Mock Exam', 'startExam'),
  };
}
