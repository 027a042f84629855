// A bundle of its own, read on first use: it would add a fifth to the engine's start.
export { newStemmer } from 'snowball-stemmers';
