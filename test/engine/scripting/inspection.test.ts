import assert from 'node:assert/strict';
import {
  checkMustache,
  checkPainless,
  painlessClassBefore,
  painlessContextNames,
  painlessMembers,
} from '../../../engine';

describe('what an editor asks about scripts', () => {
  const marked = (source: string, context: string) =>
    checkPainless(source, context).map(({ start, end }) => source.slice(start, end));

  it('marks what is wrong in the context', () => {
    assert.deepEqual(marked("ctx.total = doc['n'].value", 'ingest'), ['doc']);
    assert.deepEqual(marked("'a'.shout() +", 'unknown'), ['+']);
    assert.deepEqual(marked('emit(1.5); emit(other)', 'runtime'), ['other']);
    assert.deepEqual(marked('emit(1.5)', 'long_field'), ['1']);
  });

  it('marks nothing that may be right on a real cluster', () => {
    assert.deepEqual(
      [marked('emit(1.5)', 'runtime'), marked('anything(goes)', 'unknown'), marked('Calendar.getInstance()', 'field')],
      [[], [], []],
    );
  });

  it('marks the tag of a template', () => {
    assert.deepEqual(checkMustache('{ {{#a}} }'), [{ start: 2, end: 8, message: "Failed to close 'a' tag" }]);
  });

  it('names variables and members', () => {
    assert.deepEqual(
      painlessContextNames('reduce_script').map(({ name }) => name),
      ['params', 'states'],
    );
    assert.equal(painlessClassBefore('List l = []; l.get(0).', 22, 'field'), undefined);
    assert.equal(painlessClassBefore('List l = []; l.stream().fi', 24, 'field'), 'Stream');
    const sizes = painlessMembers('ArrayList').filter(({ name }) => name === 'size');
    assert.deepEqual(sizes, [{ name: 'size', kind: 'method', type: 'int', parameters: [] }]);
  });
});
