// A bundle of its own, read on first use: it would add a tenth to the engine's start.
export { RE2JS } from 're2js';
