// `tsx test/editor/screenshots.ts FOLDER [SCENE...]`: pictures of every view of the packaged extension, in each theme.
import { Session } from './host/session';

const THEMES = {
  dark: { name: 'Dark Modern', inPanel: 'vscode-dark' },
  light: { name: 'Light Modern', inPanel: 'vscode-light' },
  contrast: { name: 'Dark High Contrast', inPanel: 'vscode-high-contrast' },
};

const SETTINGS = { 'breadcrumbs.enabled': false, 'workbench.iconTheme': null, 'editor.occurrencesHighlight': 'off' };

const REQUESTS = {
  run: `# Errors by day and service
GET weblogs/_search?size=0
{
  "query": {
    "range": { "status": { "gte": 400 } }
  },
  "aggs": {
    "over_time": {
      "date_histogram": {
        "field": "@timestamp",
        "calendar_interval": "day"
      },
      "aggs": {
        "service": {
          "terms": { "field": "service" }
        }
      }
    },
    "by_status": {
      "terms": { "field": "status" },
      "aggs": {
        "average_bytes": {
          "avg": { "field": "bytes" }
        }
      }
    }
  }
}`,
  hits: `GET blogs/_search
{
  "_source": ["title", "author", "views"],
  "query": { "match": { "title": "cluster upgrade" } },
  "highlight": { "fields": { "title": {} } }
}`,
  cat: 'GET _cat/indices?v',
  json: 'GET blogs/_doc/1',
  tokens: `GET _analyze\n{\n  "analyzer": "english",\n  "text": "The runners' shoes were running away"\n}`,
  scores: 'GET blogs/_search?explain=true&size=2\n{ "query": { "match": { "title": "cluster upgrade" } } }',
  pipeline: `POST _ingest/pipeline/_simulate
{
  "pipeline": {
    "processors": [
      { "uppercase": { "field": "city" } },
      { "rename": { "field": "zip", "target_field": "code" } }
    ]
  },
  "docs": [{ "_source": { "city": "Ghent", "zip": 9000, "size": 3 } }]
}`,
  bulk: 'POST scores/_bulk\n{ "index": {} }\n{ "n": 1 }\n{ "index": {} }\n{ "n": "many" }',
  error: `# @expect hits.total.value > 0
GET blogs/_search?size=0

GET blogs/_search
{
  "script_fields": {
    "ratio": { "script": "doc['views'].value / total" }
  }
}`,
};

const TERM_ON_TEXT = `PUT tickets/_doc/1
{ "reference": "KB-2041", "open": true }

GET tickets/_search
{
  "query": {
    "bool": {
      "filter": [
        { "term": { "open": true } },
        { "term": { "reference": "KB-2041" } }
      ]
    }
  }
}`;

const ANSWER = `# @lab searching/first-searches

# Task 1
GET blogs/_search
{
  "query": { "match": { "title": "security" } }
}

# Task 2
GET blogs/_search
{
  "query": {
    "term": { "category": "User Stories" }
  }
}

# Task 3
GET blogs/_search
{
  "query": {
    "match": { "content": "disk upgrade" }
  }
}`;

function scenesOf(session: Session): Record<string, () => Promise<unknown>> {
  const { editor } = session;
  const results = Object.entries(REQUESTS).map(([name, text]) => [name, () => editor.run(text)]);
  return {
    ...Object.fromEntries(results),
    async why() {
      await editor.run(TERM_ON_TEXT);
      await editor.shown.getByRole('button', { name: "Why didn't this match?" }).click();
      await editor.sees('This would match');
    },
    async import() {
      const path = session.writeFile('towns.ndjson', '{"people":116000}\n{"people":"many"}\n{"people":\n');
      await editor.command('ES Lab: Import File into an Index');
      await editor.answerPath(path);
      await editor.pick('embedded');
      await editor.answer('The index to import into');
      await editor.sees('imported');
    },
    async lab() {
      await editor.command('ES Lab: Open Lab');
      await editor.search('Search the labs', 'searching/first-searches');
      await editor.sees('Task 1');
      await editor.write(ANSWER);
      await editor.lens('Hint').last().click();
      await editor.lens('Grade').first().click();
      await editor.sees('20 of 30 points');
    },
    async exam() {
      await editor.command('ES Lab: Start Mock Exam');
      await editor.answer('The seed decides', '7');
      await editor.choose('Start');
      await editor.sees('no hints or grades');
    },
    async report() {
      await editor.command('ES Lab: Hand In Mock Exam');
      await editor.choose('Hand In');
      await editor.sees('Mock exam report');
    },
  };
}

async function photograph({ editor }: Session, folder: string, scene: string): Promise<void> {
  await editor.focusFile();
  await editor.page.keyboard.press('Escape');
  await editor.page.keyboard.press('Control+Home');
  for (const [theme, { name, inPanel }] of Object.entries(THEMES)) {
    await editor.command('Preferences: Color Theme');
    await editor.search('Select Color Theme', name);
    await editor.panel.locator(`body.${inPanel}`).waitFor();
    await editor.page.mouse.move(700, 880);
    // The file is coloured anew a moment after the rest, and nothing says when.
    await editor.page.waitForTimeout(1000);
    await editor.screenshot(folder, `${scene}-${theme}`);
  }
}

async function main([folder, ...wanted]: string[]): Promise<void> {
  if (!folder) throw new Error('Name the folder for the pictures.');
  const session = await Session.start({ settings: SETTINGS });
  try {
    await session.editor.openSideBar();
    await session.editor.run('# @load blogs\n# @load weblogs\nGET _cat/indices');
    for (const [name, arrange] of Object.entries(scenesOf(session))) {
      if (wanted.length > 0 && !wanted.includes(name)) continue;
      await arrange();
      await photograph(session, folder, name);
    }
  } finally {
    await session.stop();
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
