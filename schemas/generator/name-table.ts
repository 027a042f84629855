import { additionalNames } from '../corrections/names';
import type { NameKind } from '../names';
import { definitionOf, typeId, type Specification } from './specification';

export function buildNameTable(specification: Specification): Record<NameKind, string[]> {
  const table: Record<NameKind, string[]> = {
    query: variantsOf(specification, 'query_dsl.QueryContainer'),
    aggregation: variantsOf(specification, 'aggregations.AggregationContainer'),
    processor: variantsOf(specification, 'ingest.ProcessorContainer'),
    fieldType: tagsOf(specification, 'mapping.Property').filter((name) => name !== '{dynamic_type}'),
    analyzer: tagsOf(specification, 'analysis.Analyzer'),
    normalizer: tagsOf(specification, 'analysis.Normalizer'),
    tokenizer: tagsOf(specification, 'analysis.TokenizerDefinition'),
    tokenFilter: tagsOf(specification, 'analysis.TokenFilterDefinition'),
    charFilter: tagsOf(specification, 'analysis.CharFilterDefinition'),
  };
  for (const [kind, names] of Object.entries(additionalNames)) table[kind as NameKind].push(...names);
  return table;
}

function variantsOf(specification: Specification, id: string): string[] {
  const { properties } = definitionOf(specification, id, 'interface');
  const variants = properties.filter((property) => !property.containerProperty);
  return variants.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
}

function tagsOf(specification: Specification, id: string): string[] {
  const { type } = definitionOf(specification, id, 'type_alias');
  return (type.kind === 'union_of' ? type.items : []).flatMap((item) => {
    if (item.kind !== 'instance_of') return [];
    const { properties } = definitionOf(specification, typeId(item.type), 'interface');
    const tag = properties.find((property) => property.name === 'type')?.type;
    return tag?.kind === 'literal_value' ? [String(tag.value)] : [];
  });
}
