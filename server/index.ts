export { type CheckOptions, type CheckResult, checkText } from './check';
export * from './protocol';
export { type ServerOptions, startLanguageServer } from './shell/start';
