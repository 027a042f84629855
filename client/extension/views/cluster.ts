// The Cluster view: the contents of the target that the request at the cursor would go to.
import * as vscode from 'vscode';
import { requestAtOrBefore } from '../../../syntax';
import { messageOf } from '../../targets';
import { type Destination, type Destinations, labelOf } from '../connections/destinations';
import { onDidMoveDestination } from '../connections/status-bar';
import type { Runner } from '../running/runner';
import { link, registerCommands } from '../shell/commands';
import { parse, requestEditor, requireRequestEditor, showNewRequestFile } from '../shell/documents';
import { CLUSTER_SECTIONS, type ClusterItem } from './cluster-contents';

export class ClusterView implements vscode.TreeDataProvider<ClusterItem>, vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changes.event;
  private readonly view = vscode.window.createTreeView('eslab.cluster', { treeDataProvider: this });
  private readonly registrations: vscode.Disposable;
  private destination: Destination;

  constructor(
    private readonly destinations: Destinations,
    runner: Runner,
  ) {
    this.destination = destinations.current();
    this.view.description = labelOf(this.destination);
    this.registrations = vscode.Disposable.from(
      this.view,
      destinations.onDidChange(() => this.refresh()),
      onDidMoveDestination(destinations, () => this.follow()),
      registerCommands({
        refreshCluster: () => destinations.announceChange(),
        showClusterItem: ({ definition = '' }: ClusterItem) => runner.runText(definition, this.destination),
        insertClusterItem: insert,
      }),
    );
  }

  getTreeItem(item: ClusterItem): vscode.TreeItem {
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    const folded = item === CLUSTER_SECTIONS[0] ? Expanded : Collapsed;
    return {
      label: item.label,
      description: item.description,
      tooltip: [item.insertion?.kind === 'name' ? item.insertion.text : item.label, item.description].join('\n').trim(),
      iconPath: item.icon === undefined ? undefined : new vscode.ThemeIcon(item.icon),
      collapsibleState: item.children ? folded : None,
      contextValue: item.insertion?.kind,
      command: item.definition && !item.children ? link('Show Definition', 'showClusterItem', item) : undefined,
    };
  }

  async getChildren(parent?: ClusterItem): Promise<ClusterItem[]> {
    if (!parent) return [...CLUSTER_SECTIONS];
    try {
      const children = await parent.children?.((await this.destinations.openExisting(this.destination)).target);
      return children?.length ? children : [{ label: '', description: 'none' }];
    } catch (error) {
      return [{ label: messageOf(error), icon: 'warning' }];
    }
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private follow(): void {
    const { name, sandbox } = this.destinations.current();
    if (name !== this.destination.name || sandbox !== this.destination.sandbox) this.refresh();
  }

  private refresh(): void {
    this.destination = this.destinations.current();
    this.view.description = labelOf(this.destination);
    this.changes.fire();
  }
}

async function insert({ insertion }: ClusterItem): Promise<void> {
  if (!insertion) return;
  if (insertion.kind === 'request' && !requestEditor()) return void (await showNewRequestFile(`${insertion.text}\n`));
  const { document, viewColumn } = requireRequestEditor();
  const editor = await vscode.window.showTextDocument(document, viewColumn);
  if (insertion.kind === 'request') return insertRequest(editor, insertion.text);
  const isInString = document
    .lineAt(editor.selection.start.line)
    .text.slice(0, editor.selection.start.character)
    .endsWith('"');
  const quoted = JSON.stringify(insertion.text);
  await editor.edit((edit) => edit.replace(editor.selection, isInString ? quoted.slice(1, -1) : quoted));
}

/** At the cursor, or under the request that the cursor is in. */
async function insertRequest(editor: vscode.TextEditor, text: string): Promise<void> {
  const { document, selection } = editor;
  const cursor = document.offsetAt(selection.active);
  const end = Math.max(cursor, requestAtOrBefore(parse(document), cursor)?.end ?? 0);
  const line = document.lineAt(document.positionAt(end).line);
  const gap = line.isEmptyOrWhitespace ? (line.lineNumber === 0 ? '' : '\n') : '\n\n';
  await editor.edit((edit) => edit.insert(line.range.end, `${gap}${text}\n`));
  const start = new vscode.Position(line.lineNumber + gap.length, 0);
  editor.selection = new vscode.Selection(start, start);
  editor.revealRange(editor.selection);
}
