import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  allProblems,
  firstError,
  formatRequestFile,
  LineIndex,
  offsetInString,
  parseRequestFile,
  reparseRequestFile,
  type RequestFile,
  stringsIn,
  toWireRequest,
} from '../../syntax';
import { fragment, SEED, soup, validFile, validRequest } from './arbitraries';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 600);
const anyFile = fc.oneof(
  soup,
  validFile,
  fc.tuple(validFile, soup, validFile).map((parts) => parts.join('')),
);

function holds<T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => void) {
  fc.assert(fc.property(arbitrary, check), { seed: SEED, numRuns });
}

/** What each request sends, or its text if it cannot be sent. */
function sent(text: string) {
  return parseRequestFile(text).requests.map((request) =>
    firstError(request)
      ? text.slice(request.start, request.end)
      : [toWireRequest(request, { bodyFileText: '{}' }), request.directives.map(({ argument }) => argument)],
  );
}

function plain(file: RequestFile) {
  const requests = file.requests.map((request) => {
    const { start, end, line, method, methodSpan, url, urlSpan, bodies, bodyFile, directives, problems } = request;
    return { start, end, line, method, methodSpan, url, urlSpan, bodies, bodyFile, directives, problems };
  });
  return { ...file, requests };
}

describe('properties of the parser', () => {
  it('gives ordered spans and true lines for any text', () => {
    holds(fc.oneof(anyFile, fc.string({ unit: 'binary' })), (text) => {
      const file = parseRequestFile(text);
      const lines = new LineIndex(text);
      for (const part of [...file.requests, ...file.comments, ...allProblems(file)]) {
        assert.ok(part.start <= part.end && part.end <= text.length);
        assert.equal(part.line, lines.positionAt(part.start).line);
      }
      file.requests.slice(1).forEach((request, index) => assert.ok(file.requests[index].end <= request.start));
    });
  });

  it('finds no problem in a valid file, and sends one JSON value a line', () => {
    holds(validFile, (text) => {
      const file = parseRequestFile(text);
      assert.deepEqual(allProblems(file), []);
      for (const request of file.requests) {
        const lines = toWireRequest(request).request.body?.split('\n').slice(0, -1) ?? [];
        assert.equal(lines.map((line) => JSON.parse(line)).length, request.bodies.length);
      }
    });
  });

  it('sends what JSON.stringify wrote', () => {
    holds(fc.dictionary(fc.string(), fc.jsonValue()), (value) => {
      const [request] = parseRequestFile(`PUT a\n${JSON.stringify(value, null, 2)}`).requests;
      assert.equal(toWireRequest(request).request.body, `${JSON.stringify(value)}\n`);
    });
  });

  it('keeps the neighbours of a request that was cut short', () => {
    const neighbour = 'POST n/_update/1\n{"script": """ctx.op = "noop";"""}\n';
    holds(fc.tuple(validRequest, fc.nat()), ([request, length]) => {
      const half = request.slice(0, length % request.length);
      // An unclosed comment does hide the rest of the file.
      fc.pre(half.split('/*').length === half.split('*/').length);
      const results = sent(`${neighbour}${half}\n${neighbour}`);
      for (const result of [results[0], results.at(-1)!]) assert.deepEqual(result[0], sent(neighbour)[0][0]);
    });
  });

  it('maps each plain character of a string back to itself', () => {
    holds(anyFile, (text) => {
      for (const node of parseRequestFile(text).requests.flatMap(({ bodies }) => bodies.flatMap(stringsIn))) {
        for (const letter of node.value.matchAll(/[a-z]/g)) {
          assert.equal(text[offsetInString(text, node, letter.index)], letter[0]);
        }
      }
    });
  });
});

describe('properties of reparseRequestFile', () => {
  it('equals a full parse after each of a series of edits', () => {
    const edit = fc.tuple(fc.integer({ min: 0, max: 5000 }), fc.nat(8), fc.oneof(fragment, fc.constant('')));
    holds(fc.tuple(anyFile, anyFile, fc.array(edit, { minLength: 1, maxLength: 6 })), ([top, bottom, edits]) => {
      let file = parseRequestFile(top + bottom);
      for (const [place, removed, inserted] of edits) {
        const start = place % (file.text.length + 1);
        const text = file.text.slice(0, start) + inserted + file.text.slice(start + removed);
        file = reparseRequestFile(file, text);
        assert.deepEqual(plain(file), parseRequestFile(text));
      }
    });
  });

  it('parses only the requests next to the edit', () => {
    const request = '# @expect 200\nGET a/_search\n{"size": 1}\n';
    const before = parseRequestFile(request.repeat(1000));
    const after = reparseRequestFile(before, `${request.repeat(500)}GET a\n{"query": {\n${request.repeat(499)}`);
    const known = new Set(before.requests);
    assert.equal(after.requests.length, 1000);
    assert.ok(after.requests.filter((node) => !known.has(node.origin ?? node)).length <= 4);
  });
});

describe('properties of the formatter', () => {
  it('never changes what is sent, or a broken request', () => {
    holds(anyFile, (text) => assert.deepEqual(sent(formatRequestFile(text)), sent(text)));
  });

  it('changes nothing when run twice', () => {
    holds(anyFile, (text) => {
      const once = formatRequestFile(text);
      assert.equal(formatRequestFile(once), once);
    });
  });

  it('changes only white space and case', () => {
    const essence = (text: string) => text.replace(/\s/g, '').toUpperCase();
    holds(anyFile, (text) => assert.equal(essence(formatRequestFile(text)), essence(text)));
  });
});
