export { comparableText } from './comparable';
export { explanationText } from './text';
export { type Finding, InsightError, type MatchExplanation } from './types';
export { whyNoMatch, type WhyOptions } from './why';
