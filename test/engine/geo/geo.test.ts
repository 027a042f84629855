import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  arcDistance,
  boxContains,
  encodeGeohash,
  geohashBounds,
  geohashLengthFor,
  parseDistance,
  parseGeoPoint,
  tileBounds,
  tileOf,
} from '../../../engine/geo';
import { parseJson } from '../../../engine/json';

describe('points', () => {
  const forms = [
    '{"lat":60,"lon":"5.5"}',
    '"60,5.5"',
    '[5.5,60]',
    '"POINT (5.5 60)"',
    '{"type":"Point","coordinates":[5.5,60]}',
  ];
  for (const form of forms) {
    it(`reads ${form}`, () => assert.deepEqual(parseGeoPoint(parseJson(form)), { lat: 60, lon: 5.5 }));
  }

  it('takes a latitude in quotes only when asked to', () => {
    assert.deepEqual(parseGeoPoint([5, '60'], { coercesLatitude: true }), { lat: 60, lon: 5 });
    assert.throws(() => parseGeoPoint([5, '60']), /numeric value expected/);
  });

  it('names what is wrong with one', () => {
    assert.throws(() => parseGeoPoint(parseJson('{"lat":60}')), /Required \[lon\]/);
    assert.throws(() => parseGeoPoint('oslo'), /unsupported symbol \[o\] in geohash/);
  });
});

describe('distances', () => {
  it('tells units apart that end alike', () => {
    assert.deepEqual(
      ['2m', '2km', '2mm', '2mi', '2nmi', '2'].map((text) => parseDistance(text)),
      [2, 2000, 0.002, 3218.688, 3704, 2],
    );
  });

  it('takes the short way across the date line', () => {
    assert.equal(Math.round(arcDistance({ lat: 0, lon: 179.5 }, { lat: 0, lon: -179.5 })), 111_195);
  });
});

describe('cells', () => {
  it('hold the points that fall in them', () => {
    const points = fc.record({
      lat: fc.integer({ min: -8500, max: 8500 }),
      lon: fc.integer({ min: -18_000, max: 18_000 }),
    });
    fc.assert(
      fc.property(points, fc.integer({ min: 1, max: 12 }), (hundredths, precision) => {
        const point = { lat: hundredths.lat / 100, lon: hundredths.lon / 100 };
        assert.ok(boxContains(geohashBounds(encodeGeohash(point, precision)), point));
        assert.ok(boxContains(tileBounds(tileOf(point, precision)), point));
      }),
      { seed: 3 },
    );
  });

  it('are named as everywhere else', () => {
    assert.equal(encodeGeohash({ lat: 0.1, lon: 0.1 }, 3), 's00');
    assert.deepEqual(tileOf({ lat: -10, lon: 100 }, 2), { zoom: 2, x: 3, y: 2 });
  });

  it('can be chosen by their size', () => assert.deepEqual([1e6, 0.001].map(geohashLengthFor), [3, 15]));
});
