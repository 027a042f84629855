// The document that is being explained, and what the cluster can tell about it.
import { type ExactJson, exactJsonAt } from '../../syntax';
import { Fields, type MappedField } from './fields';
import { entriesOf, listOf, type Template, textAt } from './json';
import type { Hit, Search } from './search';

export class Subject {
  private constructor(
    readonly search: Search,
    readonly hit: Hit,
    /** Unknown for an index on another cluster, or when the user may not read the mapping. */
    readonly fields: Fields | undefined,
    /** The `nested` queries around the clauses that are being asked about, outermost first. */
    readonly nestedPaths: readonly string[],
  ) {}

  static async of(search: Search, hit: Hit): Promise<Subject> {
    const response = await search.lookUp(`/${encodeURIComponent(hit.index)}/_mapping`);
    const mappings = exactJsonAt(response, hit.index, 'mappings');
    return new Subject(
      search,
      hit,
      mappings ? new Fields(mappings, search.body.get('runtime_mappings')) : undefined,
      [],
    );
  }

  get filter(): Template[] {
    return [{ ids: { values: [this.hit.id] } }, { term: { _index: this.hit.index } }];
  }

  inside(nestedPath: string): Subject {
    return new Subject(this.search, this.hit, this.fields, [...this.nestedPaths, nestedPath]);
  }

  async matches(clause: Template): Promise<boolean> {
    return (
      (await this.search.count({ bool: { must: [withinNested(clause, this.nestedPaths)], filter: this.filter } })) > 0
    );
  }

  /** The terms that indexing makes of some values. */
  indexedTerms(field: MappedField, text: readonly string[]): Promise<string[] | undefined> {
    return this.analyze({ field: field.name, text });
  }

  /** The terms that a full-text query makes of its text. */
  async searchedTerms(field: MappedField, text: readonly string[], analyzer?: string): Promise<string[] | undefined> {
    analyzer ??= await this.searchAnalyzerOf(field);
    return this.analyze(analyzer ? { analyzer, text } : { field: field.name, text });
  }

  /** Nothing when the field is searched with the analyzer that indexed it. */
  async searchAnalyzerOf({ mapping, type }: MappedField): Promise<string | undefined> {
    if (type === 'keyword' || (textAt(mapping, 'search_analyzer') ?? textAt(mapping, 'analyzer'))) {
      return textAt(mapping, 'search_analyzer');
    }
    const response = await this.search.lookUp(`/${encodeURIComponent(this.hit.index)}/_settings`);
    const analyzers = exactJsonAt(entriesOf(response)[0]?.[1], 'settings', 'index', 'analysis', 'analyzer');
    return exactJsonAt(analyzers, 'default_search') ? 'default_search' : undefined;
  }

  private async analyze(body: Template): Promise<string[] | undefined> {
    const response: ExactJson | undefined = await this.search.lookUp(
      `/${encodeURIComponent(this.hit.index)}/_analyze`,
      body,
    );
    return response ? listOf(exactJsonAt(response, 'tokens')).map((token) => textAt(token, 'token') ?? '') : undefined;
  }
}

export function withinNested(clause: Template, paths: readonly string[]): Template {
  return paths.reduceRight<Template>((query, path) => ({ nested: { path, query } }), clause);
}
