import assert from 'node:assert/strict';
import { gradeAnswer, LabError } from '../../labs';
import type { Target } from '../../syntax';
import { answer, createEngine, faults, labWith, SCRATCH, search } from './support';

const CREATE = {
  solution: 'PUT shelf\n{"settings":{"number_of_shards":2},"mappings":{"properties":{"a":{"type":"keyword"}}}}',
  checks: {
    shards: { settings: 'shelf', values: { number_of_shards: 2 }, weight: 2 },
    field: { mapping: 'shelf', fields: { a: 'keyword' } },
    replicas: { settings: 'shelf', values: { number_of_replicas: 1 }, guard: true },
  },
};
const EXTEND = {
  solution: 'PUT shelf/_mapping\n{"properties":{"b":{"type":"long"}}}',
  checks: { field: { mapping: 'shelf', fields: { b: 'long' } } },
};

describe('grading', () => {
  const lab = labWith('', CREATE, EXTEND);
  const scores = async (text: string, options = SCRATCH) =>
    (await gradeAnswer(lab, text, options)).tasks.map(({ score }) => score);

  it('gives nothing for an empty answer, and says why', async () => {
    const grade = await gradeAnswer(lab, '# Task 1\n', SCRATCH);
    assert.deepEqual([grade.score, grade.max, grade.passed], [0, 20, false]);
    assert.match(grade.tasks[0].checks[0].message, /no request under this task/);
    assert.match(grade.tasks[1].checks[0].message, /no "# Task 2" comment/);
  });

  it('gives partial credit by weight, but none for guards alone', async () => {
    assert.deepEqual(await scores(answer('PUT shelf\n{"settings":{"number_of_shards":2}}')), [7.5, 0]);
    assert.deepEqual(await scores(answer('PUT shelf')), [0, 0]);
  });

  for (const broken of ['PUT shelf\n{"settings": {', 'PUT shelf\n{"a": """open', '/* open', 'PTU shelf']) {
    it(`lets ${JSON.stringify(broken)} cost only its own task`, async () => {
      assert.deepEqual(await scores(answer(broken, EXTEND.solution)), [0, 10]);
    });
  }

  it('names the line of a malformed request', async () => {
    assert.match((await faults(lab, CREATE.solution, 'PUT shelf/_mapping\n{"properties": }'))[0], /mistake on line 7/);
  });

  it('accepts a task that builds on what the learner wrote, not on the solution', async () => {
    assert.deepEqual(await scores(answer('', 'PUT shelf\n{"mappings":{"properties":{"b":{"type":"long"}}}}')), [0, 10]);
  });

  it('lets a request that never ends, or that crashes the engine, cost only its own task', async () => {
    let hangs = 0;
    const createScratch = (): Target => {
      const engine = createEngine();
      const send: Target['send'] = (request, signal) => {
        if (request.path.endsWith('/crash')) return Promise.reject(new Error('Out of memory.'));
        if (!request.path.endsWith('/endless')) return engine.send(request);
        hangs++;
        return new Promise((_, reject) => signal?.addEventListener('abort', reject));
      };
      return { ...engine, send };
    };
    const options = { createScratch, requestTimeoutMilliseconds: 1500 };
    const grade = await gradeAnswer(lab, answer('PUT endless', 'PUT crash'), options);
    assert.match(grade.tasks[0].checks[0].message, /stopped after 1.5 seconds/);
    assert.match(grade.tasks[1].checks[0].message, /Out of memory/);
    assert.equal(hangs, 1);
    assert.deepEqual(await scores(answer('PUT crash', EXTEND.solution), options), [0, 10]);
  });

  it('reads task comments however they are written, with any line ending', async () => {
    const text = `// TASK 2: the field\r\n${EXTEND.solution}\r\n# task 1 was easy\r\n## Task 1\r\n${CREATE.solution}`;
    assert.deepEqual(await scores(text), [10, 10]);
  });

  it('carries variables from one task to the next', async () => {
    const second = EXTEND.solution.replace('shelf', '${index}');
    assert.deepEqual(await scores(`# @var index = shelf\n${answer(CREATE.solution, second)}`), [10, 10]);
  });

  it("does not let an answer reach the engine's clock or clusters", async () => {
    const policy = 'PUT _ilm/policy/p\n{"policy":{"phases":{"delete":{"min_age":"1d","actions":{"delete":{}}}}}}';
    const solution = 'PUT a\n{"settings":{"index.lifecycle.name":"p"}}';
    const timed = labWith(policy, { solution, checks: { kept: { send: 'GET a', expect: { $status: 200 } } } });
    assert.deepEqual(await faults(timed, `${solution}\n# @advance 9d\nPOST _eslab/clock/_advance?by=9d`), []);
  });

  it('gives nothing for the starter as it came', async () => {
    const repair = labWith('', { ...CREATE, starter: 'PUT shelf\n{"settings":{"number_of_shards":2}}' });
    const [message] = await faults(repair, 'PUT shelf\n{ "settings": { "number_of_shards": 2 } }');
    assert.match(message, /still unchanged/);
  });

  it('blames the lab, not the learner, when its setup or solution fails', async () => {
    const task = { solution: search({ query: { nonsense: {} } }), checks: { found: 'matches' } };
    await assert.rejects(
      faults(labWith('# @load products 5', task), search({})),
      /the solution fails its check "found"/,
    );
    await assert.rejects(faults(labWith('DELETE nothing', CREATE), 'PUT shelf'), LabError);
  });

  it('closes every scratch engine, also when it is cancelled', async () => {
    const controller = new AbortController();
    let open = 0;
    const createScratch = (): Target => {
      open++;
      controller.abort(new Error('cancelled'));
      return { ...createEngine(), close: async () => void open-- };
    };
    await assert.rejects(scores(lab.solution, { createScratch, signal: controller.signal }), /cancelled/);
    assert.equal(open, 0);
  });
});
