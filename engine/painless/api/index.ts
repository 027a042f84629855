import type { ClassDefinition } from '../types';
import { bigNumberClasses } from './big-numbers';
import { calendarClasses } from './calendar';
import { collectionClasses } from './collections';
import { collectorClasses } from './collectors';
import { dateClasses } from './dates';
import { documentClasses } from './documents';
import { elasticsearchClasses } from './elasticsearch';
import { exceptionClasses } from './exceptions';
import { functionClasses } from './functions';
import { langClasses } from './lang';
import { legacyDateClasses } from './legacy-dates';
import { localeClasses } from './locales';
import { mapClasses } from './maps';
import { movingFunctionClasses } from './moving-functions';
import { numberClasses } from './numbers';
import { streamClasses } from './streams';
import { textClasses } from './text';
import { textFormatClasses } from './text-formats';
import { utilityClasses } from './utilities';

const TABLES = [
  ...[langClasses, numberClasses, bigNumberClasses, textClasses, exceptionClasses, localeClasses, utilityClasses],
  ...[collectionClasses, mapClasses, functionClasses, streamClasses, collectorClasses, textFormatClasses],
  ...[dateClasses, calendarClasses, legacyDateClasses, documentClasses, movingFunctionClasses, elasticsearchClasses],
];

let classes: ReadonlyMap<string, ClassDefinition> | undefined;

/** Every class that a script can use, by its simple name. */
export function painlessClasses(): ReadonlyMap<string, ClassDefinition> {
  return (classes ??= new Map(TABLES.flatMap((table) => Object.entries(table(javaNameOf)))));
}

function javaNameOf(className: string): string {
  const definition = painlessClasses().get(className);
  return definition ? `${definition.package}.${className}` : className;
}
