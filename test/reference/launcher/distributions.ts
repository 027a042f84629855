// The real servers that can be had from Maven Central, which needs no account and no container.

export type Product = 'elasticsearch' | 'opensearch';

/** A module that the test distribution leaves out, rebuilt from its jars. */
export interface Module {
  readonly name: string;
  /** The plugin's class, under `org.opensearch`. */
  readonly pluginClass: string;
  readonly extendsPainless?: boolean;
  /** Maven coordinates; the first is the module itself. */
  readonly jars: readonly string[];
  /** What the Java security manager must allow it. */
  readonly permissions?: readonly string[];
}

export interface Distribution {
  readonly version: string;
  /** The prefix of its environment variables. */
  readonly variablePrefix: string;
  readonly settings: Readonly<Record<string, string>>;
  readonly modules: readonly Module[];
}

const OPENSEARCH_VERSION = '2.19.6';

const plugin = (artifact: string): string => `org.opensearch.plugin:${artifact}:${OPENSEARCH_VERSION}`;
const library = (artifact: string): string => `org.opensearch:opensearch-${artifact}:${OPENSEARCH_VERSION}`;

const OPENSEARCH_MODULES: readonly Module[] = [
  {
    name: 'lang-painless',
    pluginClass: 'painless.PainlessPlugin',
    jars: [
      plugin('lang-painless'),
      plugin('opensearch-scripting-painless-spi'),
      'org.antlr:antlr4-runtime:4.13.1',
      ...['asm', 'asm-analysis', 'asm-commons', 'asm-tree', 'asm-util'].map((name) => `org.ow2.asm:${name}:9.7`),
    ],
    permissions: ['java.lang.RuntimePermission "createClassLoader"', 'java.lang.RuntimePermission "getClassLoader"'],
  },
  {
    name: 'analysis-common',
    pluginClass: 'analysis.common.CommonAnalysisPlugin',
    extendsPainless: true,
    jars: [plugin('analysis-common')],
  },
  {
    name: 'ingest-common',
    pluginClass: 'ingest.common.IngestCommonPlugin',
    extendsPainless: true,
    jars: [
      plugin('ingest-common'),
      library('grok'),
      library('dissect'),
      'org.jruby.joni:joni:2.2.1',
      'org.jruby.jcodings:jcodings:1.0.58',
    ],
  },
  {
    name: 'lang-mustache',
    pluginClass: 'script.mustache.MustachePlugin',
    jars: [plugin('lang-mustache-client'), 'com.github.spullara.mustache.java:compiler:0.9.14'],
    permissions: ['java.lang.reflect.ReflectPermission "suppressAccessChecks"'],
  },
  {
    name: 'reindex',
    pluginClass: 'index.reindex.ReindexPlugin',
    jars: [
      plugin('reindex-client'),
      library('ssl-config'),
      `org.opensearch.client:opensearch-rest-client:${OPENSEARCH_VERSION}`,
      'org.apache.httpcomponents:httpasyncclient:4.1.5',
      'org.apache.httpcomponents:httpclient:4.5.14',
      'org.apache.httpcomponents:httpcore:4.4.16',
      'org.apache.httpcomponents:httpcore-nio:4.4.16',
      'commons-codec:commons-codec:1.15',
      'commons-logging:commons-logging:1.2',
    ],
  },
  { name: 'parent-join', pluginClass: 'join.ParentJoinPlugin', jars: [plugin('parent-join-client')] },
  { name: 'mapper-extras', pluginClass: 'index.mapper.MapperExtrasPlugin', jars: [plugin('mapper-extras-client')] },
];

export const DISTRIBUTIONS: Readonly<Record<Product, Distribution>> = {
  elasticsearch: {
    version: '8.19.21',
    variablePrefix: 'ES',
    settings: { 'xpack.security.enabled': 'false' },
    modules: [],
  },
  opensearch: {
    version: OPENSEARCH_VERSION,
    variablePrefix: 'OPENSEARCH',
    settings: { 'script.disable_max_compilations_rate': 'true' },
    modules: OPENSEARCH_MODULES,
  },
};
