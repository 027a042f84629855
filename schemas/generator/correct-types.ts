import { aggregationCorrections } from '../corrections/aggregations';
import type { TypeCorrection } from '../corrections/format';
import { indexCorrections } from '../corrections/indices';
import { mappingCorrections } from '../corrections/mappings';
import { otherCorrections } from '../corrections/other-types';
import { searchCorrections } from '../corrections/search';
import { clusterSettings, indexSettings } from '../corrections/settings';
import { setMembers } from './correct-endpoints';
import { parseNotation } from './notation';
import { definitionOf, typeId, type Property, type Specification, type TypeDefinition } from './specification';

const CORRECTIONS = [searchCorrections, aggregationCorrections, mappingCorrections, indexCorrections, otherCorrections];

export function correctTypes(specification: Specification): void {
  for (const [id, correction] of CORRECTIONS.flatMap(Object.entries<TypeCorrection>)) {
    correctType(specification, id, correction);
  }
  for (const [path, type] of Object.entries(indexSettings)) {
    addSetting(specification, 'indices.IndexSettings', path.split('.'), type);
  }
  for (const [path, type] of Object.entries(clusterSettings)) {
    addSetting(specification, 'cluster.Settings', path.split('.'), type);
  }
}

function correctType(specification: Specification, id: string, correction: TypeCorrection): void {
  if (correction.is) {
    specification.types.set(id, { kind: 'type_alias', name: nameOf(id), type: parseNotation(correction.is) });
    return;
  }
  const definition = specification.types.get(id) ?? addInterface(specification, id);
  if (definition.kind === 'enum') {
    definition.members.push(...(correction.values ?? []).map((name) => ({ name })));
    definition.members.push(...(correction.hiddenValues ?? []).map((name) => ({ name, hidden: true })));
  } else if (definition.kind === 'type_alias' && definition.type.kind === 'union_of') {
    definition.type.items.push(...(correction.variants ?? []).map(parseNotation));
  } else {
    correctProperties(id, propertiesOf(definition), correction);
  }
  if (definition.kind !== 'interface') return;
  definition.shortcutProperty = correction.shorthand ?? definition.shortcutProperty;
  definition.takesManyVariants ??= correction.takesManyVariants;
  if (correction.closed) definition.behaviors = [];
  if (correction.base) definition.inherits = { type: nameOf(correction.base) };
}

function correctProperties(id: string, properties: Property[], correction: TypeCorrection): void {
  const named = (name: string): Property => {
    const property = properties.find((candidate) => candidate.name === name);
    if (!property) throw new Error(`A correction names the unknown key ${name} of ${id}.`);
    return property;
  };
  setMembers(properties, { ...correction.members, ...correction.hidden });
  for (const [name, [type, version, description]] of Object.entries(correction.deprecated ?? {})) {
    setMembers(properties, { [name]: type });
    named(name).deprecation = { version, description };
  }
  for (const [name, aliases] of Object.entries(correction.aliases ?? {})) (named(name).aliases ??= []).push(...aliases);
  for (const name of Object.keys(correction.hidden ?? {})) named(name).hidden = true;
  for (const name of correction.optional ?? []) named(name).required = false;
  for (const name of correction.required ?? []) named(name).required = true;
  for (const name of correction.shared ?? []) named(name).containerProperty = true;
  for (const name of correction.lists ?? []) Object.assign(named(name).type, { listOnly: true });
  for (const name of correction.removed ?? []) properties.splice(properties.indexOf(named(name)), 1);
}

function propertiesOf(definition: TypeDefinition): Property[] {
  if (definition.kind === 'interface') return definition.properties;
  if (definition.kind === 'request' && definition.body.kind === 'properties') return definition.body.properties;
  throw new Error(`A correction gives keys to ${typeId(definition.name)}, which has none.`);
}

/** Adds a dotted setting as nested objects, making those that are missing. */
function addSetting(specification: Specification, id: string, [name, ...rest]: string[], type: string): void {
  if (!specification.types.has(id)) addInterface(specification, id);
  const { properties } = definitionOf(specification, id, 'interface');
  if (rest.length === 0) return setMembers(properties, { [name]: type });
  const existing = properties.find((property) => property.name === name)?.type;
  const groupId = existing?.kind === 'instance_of' ? typeId(existing.type) : `${id}.${name}`;
  if (!existing) setMembers(properties, { [name]: groupId });
  addSetting(specification, groupId, rest, type);
}

function addInterface(specification: Specification, id: string): TypeDefinition {
  const definition: TypeDefinition = { kind: 'interface', name: nameOf(id), properties: [] };
  specification.types.set(id, definition);
  return definition;
}

function nameOf(id: string): { namespace: string; name: string } {
  return { namespace: '', name: id };
}
