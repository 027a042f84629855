// The panel: the latest page of each kind, with a strip to switch between them.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Boundary } from './controls/boundary';
import { Tabs } from './controls/tabs';
import { send } from './host';
import { ExamView } from './pages/exam';
import { ImportView } from './pages/import';
import { LabView } from './pages/lab';
import { RunView } from './pages/run';
import { WhyView } from './pages/why';
import type { Page, RunDetail, ToPanel } from './protocol';

type Kind = Page['kind'];

const TABS: readonly { id: Kind; label: string; icon: string }[] = [
  { id: 'lab', label: 'Lab', icon: 'beaker' },
  { id: 'exam', label: 'Mock exam', icon: 'mortar-board' },
  { id: 'run', label: 'Result', icon: 'output' },
  { id: 'why', label: 'Why', icon: 'question' },
  { id: 'import', label: 'Import', icon: 'cloud-upload' },
];

export function App(): VNode {
  const [pages, setPages] = useState<Partial<Record<Kind, Page>>>({});
  const [wanted, select] = useState<Kind>();
  const [detail, setDetail] = useState<RunDetail>();

  useEffect(() => {
    window.addEventListener('message', ({ data }: MessageEvent<ToPanel>) => {
      if (data.type === 'detail') setDetail(data.detail);
      if (data.type !== 'page') return;
      setPages((earlier) => ({ ...earlier, [data.page.kind]: data.page }));
      select((earlier) => (data.select || !earlier ? data.page.kind : earlier));
    });
    send({ type: 'ready' });
  }, []);

  const tabs = TABS.filter(({ id }) => pages[id]);
  const selected = wanted && pages[wanted] ? wanted : tabs.at(0)?.id;
  return (
    <>
      {tabs.length > 1 && selected && (
        <nav class="pages">
          <Tabs<Kind> label="Pages" tabs={tabs} selected={selected} onSelect={select} />
        </nav>
      )}
      {/* Hidden rather than removed, so that a page keeps its place while another is looked at. */}
      {Object.values(pages).map((page) => (
        <main key={page.kind} class={`page ${page.kind}`} hidden={page.kind !== selected}>
          <Boundary subject={page}>{viewOf(page, detail)}</Boundary>
        </main>
      ))}
    </>
  );
}

function viewOf(page: Page, detail: RunDetail | undefined): VNode {
  switch (page.kind) {
    case 'run':
      return <RunView key={page.id} page={page} detail={detail} />;
    case 'lab':
      return <LabView key={page.id} page={page} />;
    case 'exam':
      return <ExamView key={page.seed} page={page} />;
    case 'why':
      return <WhyView page={page} />;
    case 'import':
      return <ImportView page={page} />;
  }
}
