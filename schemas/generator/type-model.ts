import { strictnessOf } from '../corrections/strictness';
import type { Member, StoredModel } from '../model-types';
import { queryParametersOf, requestOf, typeId, type Specification } from './specification';
import { documentationOf, TypeConverter } from './type-converter';

/** Types that the language server asks for by name, and that no endpoint need lead to. */
const ROOTS = ['bulk.UpdateLine', 'msearch_template.TemplateConfig'];

export function buildModel(specification: Specification): StoredModel {
  const converter = new TypeConverter(specification);
  const parameters: Member[] = [];
  const positions = new Map<string, number>();
  const positionOf = (parameter: Member): number => {
    const key = JSON.stringify(parameter);
    const position = positions.get(key) ?? parameters.push(parameter) - 1;
    positions.set(key, position);
    return position;
  };
  const endpoints = specification.endpoints.map((endpoint) => {
    const request = requestOf(specification, endpoint);
    return {
      name: endpoint.name,
      strictness: strictnessOf(typeId(request.name)),
      ...documentationOf(endpoint),
      pathParameters: request.path.map((property) => converter.member(property)),
      queryParameters: queryParametersOf(specification, endpoint).map((each) => positionOf(converter.member(each))),
      body: converter.body(request),
    };
  });
  for (const id of ROOTS) converter.named(id);
  return { definitions: converter.definitions, parameters, endpoints };
}
