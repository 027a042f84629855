import assert from 'node:assert/strict';
import { TestCluster } from '../support';

async function withField(definition?: object, settings?: object) {
  const cluster = new TestCluster();
  const properties = { note: { type: 'text' }, value: definition };
  await cluster.index('things', { settings, mappings: { properties } });
  const write = async (json: string) => (await cluster.send('POST /things/_doc', `{"value":${json}}`)).body;
  const fetched = async () => (await cluster.ok('POST /things/_search', { fields: ['value'] })).hits.hits[0];
  return { cluster, write, fetched };
}

describe('odd values in a document', () => {
  const CAUSES = [
    ['long', '"1,5"', 'illegal_argument'],
    ['long', '" 7"', 'illegal_argument'],
    ['integer', '"1,5"', 'number_format'],
    ['integer', '2147483648', 'x_content_parse'],
    ['integer', '"2147483648"', 'illegal_argument'],
    ['short', '40000', 'x_content_parse'],
    ['byte', '128', 'illegal_argument'],
    ['double', '{"a":1}', 'illegal_argument'],
    ['boolean', '1', 'x_content_parse'],
    ['long_range', '5', 'document_parsing'],
  ];
  for (const [type, json, cause] of CAUSES) {
    it(`rejects ${json} as ${type} with the cause ${cause}`, async () => {
      const { error } = await (await withField({ type })).write(json);
      assert.deepEqual([error.type, error.caused_by.type], ['document_parsing_exception', `${cause}_exception`]);
    });
  }

  it("names a field's own parse error as the root cause", async () => {
    const { error } = await (await withField({ type: 'flattened' })).write('"kiln"');
    assert.deepEqual([error.type, error.root_cause[0].type], ['document_parsing_exception', 'parsing_exception']);
  });

  it('shows a number in a keyword field as Java prints it', async () => {
    const { write, fetched } = await withField({ type: 'keyword' });
    await write('1.50');
    assert.deepEqual((await fetched()).fields.value, ['1.5']);
  });

  it('fetches lists inside lists level by level', async () => {
    const { write, fetched } = await withField({ type: 'long' });
    await write('[[1,[2]],3]');
    assert.deepEqual((await fetched()).fields.value, [3, 1, 2]);
  });

  it('drops the fraction of a byte before it checks the range', async () => {
    assert.equal((await (await withField({ type: 'byte' })).write('127.5')).result, 'created');
  });

  it('fetches the count of a token_count field, even when its text is a number', async () => {
    const { write, fetched } = await withField({ type: 'token_count', analyzer: 'standard' });
    await write('["tall jug","7"]');
    assert.deepEqual((await fetched()).fields.value, [2, 1]);
  });

  it('tidies only the outermost members of a flattened field', async () => {
    const { write, fetched } = await withField({ type: 'flattened', ignore_above: 3 });
    await write('{"a":{"b":null,"c":"long"},"d":["x","long"],"e":[],"f":null}');
    assert.deepEqual((await fetched()).fields.value, [{ a: { b: null, c: 'long' }, d: 'x' }]);
  });

  it('rejects tokens whose offsets go backwards', async () => {
    const filter = { parts: { type: 'word_delimiter', catenate_all: true, preserve_original: true } };
    const analyzer = { tangled: { tokenizer: 'whitespace', filter: ['parts', 'shingle', 'parts'] } };
    const { write } = await withField({ type: 'text', analyzer: 'tangled' }, { analysis: { filter, analyzer } });
    const { error } = await write('"ab-cd ef-gh ij"');
    assert.equal(error.type, 'illegal_argument_exception');
    assert.match(error.reason, /startOffset=0,endOffset=2,lastStartOffset=3 for field 'value'$/);
  });

  it('checks a stored query when it is indexed', async () => {
    const { write } = await withField({ type: 'percolator' });
    assert.equal((await write('{"bool":{"must":{"match":{"note":"kiln"}}}}')).result, 'created');
    assert.match((await write('{"mach":{}}')).error.caused_by.reason, /unknown query \[mach\]/);
    assert.match((await write('{"bool":{"must":[{"term":{"nte":"a"}}]}}')).error.reason, /field with name \[nte\]/);
  });
});

describe('values of a field that is not mapped yet', () => {
  const CONFLICTS = [
    ['[1,2.5]', 'mapper [value] cannot be changed from type [long] to [float]'],
    ['[{"a":1.5},{"a":2}]', 'mapper [value.a] cannot be changed from type [float] to [long]'],
    ['[{"a":1},2]', "can't merge a non object mapping [value] with an object mapping"],
  ];
  for (const [json, reason] of CONFLICTS) {
    it(`rejects ${json}, and maps nothing`, async () => {
      const { cluster, write } = await withField();
      assert.deepEqual((await write(json)).error.root_cause, [{ type: 'illegal_argument_exception', reason }]);
      assert.equal((await cluster.ok('GET /things/_mapping')).things.mappings.properties.value, undefined);
    });
  }

  it('takes a whole number for a long, however large', async () => {
    const { error } = await (await withField()).write('9223372036854775808');
    assert.match(error.caused_by.reason, /out of range of long/);
  });

  for (const [length, type] of [
    [127, 'float'],
    [128, 'dense_vector'],
  ] as const) {
    it(`maps ${length} fractions as ${type}`, async () => {
      const { cluster, write } = await withField();
      await write(JSON.stringify(Array(length).fill(0.5)));
      const { value } = (await cluster.ok('GET /things/_mapping')).things.mappings.properties;
      assert.deepEqual([value.type, value.dims], [type, type === 'float' ? undefined : 128]);
    });
  }
});
