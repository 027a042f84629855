export { compileJavaPattern, JavaPattern, parseFlagNames, type PatternMatch } from './java-pattern';
export { parseRegexpFlags, regexpMatcher, regexpPrefixMatcher, type RegexpOptions } from './lucene-regexp';
export { wildcardMatcher } from './wildcard';
