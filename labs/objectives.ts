// The exam objectives that labs are filed under.

export interface Objective {
  /** Such as `2.4`. */
  readonly id: string;
  readonly section: string;
  readonly title: string;
}

const SECTIONS: Record<string, Record<string, string>> = {
  'Data management': {
    '1.1': 'Indices',
    '1.2': 'Index templates',
    '1.3': 'Dynamic templates',
    '1.4': 'Lifecycle policies',
    '1.5': 'Data streams',
  },
  'Searching data': {
    '2.1': 'Terms and phrases',
    '2.2': 'Boolean queries',
    '2.3': 'Asynchronous search',
    '2.4': 'Metric and bucket aggregations',
    '2.5': 'Sub-aggregations',
    '2.6': 'Cross-cluster search',
    '2.7': 'Runtime fields in searches',
  },
  'Search applications': {
    '3.1': 'Highlighting',
    '3.2': 'Sorting',
    '3.3': 'Pagination',
    '3.4': 'Aliases',
    '3.5': 'Search templates',
  },
  'Data processing': {
    '4.1': 'Mappings',
    '4.2': 'Custom analyzers',
    '4.3': 'Multi-fields',
    '4.4': 'Reindex and update by query',
    '4.5': 'Ingest pipelines',
    '4.6': 'Runtime fields with Painless',
  },
};

export const OBJECTIVES: readonly Objective[] = Object.entries(SECTIONS).flatMap(([section, titles]) =>
  Object.entries(titles).map(([id, title]) => ({ id, section, title })),
);
