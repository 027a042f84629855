import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { answerFileText, findLab, loadFolders, loadSampleData, SAMPLE_DATA, taskLines, verifyLab } from '../../labs';
import { parseRequestFile } from '../../syntax';
import { ask, folderWith } from '../client/support';
import { answer, createEngine, labFiles, labWith, SCRATCH, search } from './support';

const TASK = { solution: 'PUT a', checks: { made: { send: 'GET a', expect: { $status: 200 } } } };

describe('the lab format', () => {
  it('still reads and verifies a lab of version 1', async () => {
    const lab = findLab(join(__dirname, 'fixtures/version-1'));
    assert.deepEqual((await verifyLab(lab, { ...SCRATCH, mutate: true })).problems, []);
  });

  const files = labFiles('', TASK);
  const mistakes: [Record<string, string>, RegExp][] = [
    [{ ...files, 'lab.yaml': 'title: [' }, /lab.yaml: .*line 1/],
    [{ ...files, 'lab.yaml': 'version: 2' }, /needs a newer ES Lab/],
    [{ ...files, 'lab.yaml': files['lab.yaml'].replace('"hints"', '"hint"') }, /tasks #1 hints: /],
    [{ ...files, 'solution.es': 'PUT a' }, /nothing under "# Task 1"/],
    [{ 'lab.yaml': files['lab.yaml'] }, /solution.es is missing/],
    [labFiles('', { ...TASK, checks: { odd: { wanted: 1 } } }), /task 1, check "odd": a check needs one of the keys/],
    [labFiles('', { ...TASK, checks: { odd: { search: 'matches', shw: [] } } }), /check "odd": .*shw/],
    [labFiles('', { ...TASK, checks: { odd: 'size' } }), /not a guard/],
  ];
  for (const [broken, message] of mistakes) {
    it(`reports ${message.source}, and still loads the other labs`, () => {
      const { labs, problems } = loadFolders([folderWith(broken), folderWith(files)]);
      assert.equal(labs.length, 1);
      assert.match(problems[0].message, message);
    });
  }

  it("keeps a lab's prose from becoming requests, directives or tasks", () => {
    const text = 'Task 2\n\n@connection production\n\nDELETE a\n\n```\n# Task 3\nDELETE b\n@load blogs\n```';
    const written = answerFileText(labWith('', { ...TASK, text }));
    const { requests, directives } = parseRequestFile(written);
    assert.deepEqual([requests, directives.map(({ name }) => name), taskLines(written).length], [[], ['lab'], 1]);
  });
});

describe('verifying a lab', () => {
  const bounds = (range: object) => search({ query: { range: { price: range } } });

  it('reports every way in which a lab falls short', async () => {
    const solution = bounds({ gte: 50, lte: 99_999 });
    const checks = { found: 'matches', free: { send: 'GET products', expect: { $status: 200 } } };
    const directory = folderWith({
      ...labFiles('# @load products 40', { solution, checks, harmless: { 'drop query': 'It is not.' } }),
      'notes.txt': '',
      'right/copy.es': answer(solution),
      'right/mistaken.es': answer(bounds({ gt: 100 })),
      'wrong/correct.es': answer(`# @fails found\n${bounds({ gte: 50 })}`),
      'wrong/silent.es': answer(search({})),
    });
    const { problems } = await verifyLab(findLab(directory), { ...SCRATCH, mutate: true });
    const expected = [
      /notes.txt/,
      /at least 3/,
      /copy.es is written like/,
      /"free" passes with nothing done/,
      /mistaken.es fails/,
    ];
    expected.push(
      /correct.es passes/,
      /silent.es names no check/,
      /"drop query.range.price.lte" gets full/,
      /"drop query" is listed/,
    );
    for (const pattern of expected) assert.match(problems.join('\n'), pattern);
  });
});

describe('the sample data', () => {
  it('stays the same, since answers and exams rely on it', () => {
    const documents = SAMPLE_DATA.map((set) => Array.from({ length: 200 }, (_, at) => set.generate(1, at + 1)));
    assert.equal(createHash('sha256').update(JSON.stringify(documents)).digest('hex').slice(0, 16), '269ae24db0891498');
  });

  it('loads in several batches, and never into an index that exists', async () => {
    const engine = createEngine();
    assert.equal(await loadSampleData('places', engine), 1500);
    await assert.rejects(loadSampleData('blogs', engine, { index: 'places' }), /already exists/);
    await assert.rejects(loadSampleData('plaices', engine), /Choose from blogs/);
    assert.equal((await ask(engine, 'GET', '/places/_count')).count, 1500);
  });
});
