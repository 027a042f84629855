import assert from 'node:assert/strict';
import { drawExam, examFileText, gradeExam, loadCatalog, OBJECTIVES, readExam, setUpExam, taskLines } from '../../labs';
import { ask } from '../client/support';
import { createEngine, SCRATCH } from './support';

const catalog = loadCatalog();

describe('the mock exam', () => {
  it('draws ten tasks of different labs and objectives, from every section', () => {
    for (let seed = 0; seed < 50; seed++) {
      const { questions } = drawExam(catalog, seed);
      const sections = questions.map(({ objective }) => OBJECTIVES.find(({ id }) => id === objective)?.section);
      const distinct = [questions.map(({ lab }) => lab), questions.map(({ objective }) => objective), sections];
      assert.deepEqual(
        distinct.map((list) => new Set(list).size),
        [10, 10, 4],
      );
    }
    assert.deepEqual(drawExam(catalog, 7), drawExam(catalog, 7));
    assert.notDeepEqual(drawExam(catalog, 7).questions, drawExam(catalog, 8).questions);
  });

  it('reads its own file back, even after labs have been added', () => {
    const smaller = { ...catalog, labs: catalog.labs.filter((_, position) => position % 2 === 0) };
    const exam = drawExam(smaller, 3);
    const text = examFileText(exam, smaller);
    assert.equal(taskLines(text).length, 10);
    assert.deepEqual(readExam(text, catalog), exam);
  });

  it('reports by objective, with the labs to practise', async () => {
    const exam = drawExam(catalog, 1);
    const [missed, ...solved] = exam.questions;
    const solutionOf = ({ lab, task }: typeof missed) =>
      catalog.labs.find(({ id }) => id === lab)!.tasks[task - 1].solution;
    const text = solved.map((question) => `# Task ${question.number}\n${solutionOf(question)}\n`).join('');
    const report = await gradeExam(exam, catalog, text, SCRATCH);
    assert.deepEqual([report.score, report.max], [90, 100]);
    const weak = report.objectives.filter(({ practise }) => practise.length > 0);
    assert.deepEqual(
      weak.map(({ objective, score, practise }) => [objective, score, practise[0]]),
      [[missed.objective, 0, missed.lab]],
    );
  });

  it('can put any labs on one cluster, because none takes the names of another', async () => {
    const engine = createEngine();
    const failures: string[] = [];
    const send: typeof engine.send = async (request) => {
      const response = await engine.send(request);
      if (response.status >= 400 && request.method !== 'HEAD') failures.push(`${request.path}: ${response.body}`);
      return response;
    };
    const questions = catalog.labs.map((lab, at) => ({
      number: at + 1,
      lab: lab.id,
      task: lab.tasks.length,
      objective: '',
    }));
    await setUpExam({ seed: 0, minutes: 0, questions }, catalog, { ...engine, send }, engine);
    assert.deepEqual(failures, []);
    assert.equal((await ask(engine, 'GET', '/products/_count')).count, 200);
  });
});
