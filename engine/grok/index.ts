export { compileDissect, type Dissector } from './dissect';
export { compileGrok, type Grok, type GrokOptions } from './grok';
export { standardPatterns } from './patterns';
