import { badRequest, illegalArgument } from '../../common';
import { type GeoPoint, parseGeoPoint, quantize } from '../../geo';
import { double, isNumber, isObject, type JsonValue, type Output } from '../../json';
import type { IndexableDocument } from '../../store';
import { Field, type ValueKind } from '../field';
import * as parameters from '../parameters';
import type { Selection } from '../selection';

/** Its `objects` are points, rounded as Lucene keeps them. */
class GeoPointField extends Field {
  readonly valueKind: ValueKind = 'geo_point';
  override readonly ignoresMalformed = this.inheritedFlag('ignore_malformed', false);

  override get takesObjects(): boolean {
    return true;
  }

  override isOneValue(array: readonly JsonValue[]): boolean {
    return isNumber(array[0]);
  }

  index(value: JsonValue, document: IndexableDocument): void {
    const point = quantize(this.parse(value));
    if (this.isSearchable) document.addObject(this.name, point);
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    const { lat, lon } = this.parse(value);
    const coordinates = [double(lon), double(lat)];
    return format === 'wkt' ? `POINT (${coordinates.join(' ')})` : { coordinates, type: 'Point' };
  }

  override checkFetchFormat(format: string): void {
    if (format !== 'wkt' && format !== 'geojson') throw illegalArgument(`Unrecognized geometry format [${format}].`);
  }

  override equalTo(): Selection {
    throw illegalArgument(
      `Geometry fields do not support exact searching, use dedicated geometry queries instead: [${this.name}]`,
    );
  }

  private parse(value: JsonValue): GeoPoint {
    if (isObject(value) && value.has('')) throw illegalArgument('field name cannot be an empty string');
    if (Array.isArray(value) && value.length === 1) {
      const reason = 'Current token (END_ARRAY) not numeric, can not use numeric value accessors';
      throw badRequest('x_content_parse_exception', reason);
    }
    const point = parseGeoPoint(value, { ignoreZ: this.flag('ignore_z_value', true), coercesLatitude: true });
    const { lat, lon } = point;
    if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return point;
    if (this.ignoresMalformed && Number.isFinite(lat + lon)) return wrapAround(point);
    const [name, illegal] = Math.abs(lat) <= 90 ? ['longitude', lon] : ['latitude', lat];
    throw illegalArgument(`illegal ${name} value [${double(illegal)}] for ${this.name}`);
  }
}

/** Past a pole, a point comes down on the other side of the globe. */
function wrapAround({ lat, lon }: GeoPoint): GeoPoint {
  const centred = (degrees: number): number => degrees - 360 * Math.ceil((degrees - 180) / 360);
  const turned = centred(lat);
  if (Math.abs(turned) <= 90) return { lat: turned, lon: centred(lon) };
  return { lat: Math.sign(turned) * 180 - turned, lon: centred(lon + 180) };
}

export const geoPoint: parameters.FieldType = {
  parameters: {
    index: parameters.INDEX,
    doc_values: parameters.DOC_VALUES,
    store: parameters.STORE,
    ignore_malformed: parameters.IGNORE_MALFORMED,
    ignore_z_value: parameters.flag(true, true),
    null_value: parameters.ANY_VALUE,
    ...parameters.SCRIPT_PARAMETERS,
    time_series_metric: parameters.oneOf(['position']),
  },
  create: (options) => new GeoPointField(options),
};
