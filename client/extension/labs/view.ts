// Draws the tree of labs, and brings the lab that is being worked on into sight.
import * as vscode from 'vscode';
import type { LabsItem } from './tree';

export class LabsView implements vscode.TreeDataProvider<LabsItem>, vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changes.event;
  private readonly view = vscode.window.createTreeView('eslab.labs', { treeDataProvider: this });
  private items: LabsItem[] = [];
  private revealed: string | undefined;

  constructor(private readonly load: () => Promise<LabsItem[]>) {}

  refresh(): void {
    this.changes.fire();
  }

  getTreeItem(item: LabsItem): LabsItem {
    return item;
  }

  async getChildren(parent?: LabsItem): Promise<LabsItem[] | undefined> {
    if (parent) return parent.children;
    const roots = await this.load();
    this.items = roots.flatMap(withDescendants);
    setTimeout(() => this.revealCurrent());
    return roots;
  }

  getParent({ id }: LabsItem): LabsItem | undefined {
    return this.items.find(({ children }) => children?.some((child) => child.id === id));
  }

  dispose(): void {
    this.view.dispose();
  }

  /** Only when it is another lab than before, so that a tree that the learner folded stays folded. */
  private revealCurrent(): void {
    const current = this.items.find(({ isCurrent }) => isCurrent);
    if (!current || current.id === this.revealed || !this.view.visible) return;
    this.revealed = current.id;
    // A refresh may overtake it, and the next one then tries again.
    this.view.reveal(current).then(undefined, () => (this.revealed = undefined));
  }
}

function withDescendants(item: LabsItem): LabsItem[] {
  return [item, ...(item.children ?? []).flatMap(withDescendants)];
}
