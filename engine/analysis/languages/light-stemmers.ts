// Jacques Savoy's light and minimal stemmers, which the main European analyzers use, as tables of endings.
import { translator } from '../characters';

type Stemmer = (word: string) => string;

/** Applies to words longer than `above`. */
type Rule = readonly [above: number, ending: RegExp, replacement: string];

const plainVowels = translator('àáâäòóôöèéêëùúûüìíîï', 'aaaaooooeeeeuuuuiiii');

export const minimalEnglish = firstOf([
  [3, /(?<![ae])ies$/, 'y'],
  [2, /(?<![us]|[iaoe]e)s$/, ''],
]);

export const lightSpanish = above(
  4,
  inTurn(
    plainVowels,
    firstOf([
      [0, /eses$/, 'es'],
      [0, /ces$/, 'z'],
      [0, /[oae]s?$/, ''],
    ]),
  ),
);

export const lightItalian = above(5, inTurn(plainVowels, firstOf([[0, /(?:[ih]?[ei]|i?[ao])$/, '']])));

export const lightGerman = inTurn(
  translator('äàáâöòóôïìíîüùúû', 'aaaaooooiiiiuuuu'),
  firstOf([
    [5, /ern$/, ''],
    [4, /e[mnrs]$/, ''],
    [3, /(?:e|(?<=[bdfghklmnt])s)$/, ''],
  ]),
  firstOf([
    [5, /est$/, ''],
    [4, /(?:e[rn]|(?<=[bdfghklmnt])st)$/, ''],
  ]),
);

export const minimalGerman = above(
  4,
  inTurn(
    translator('äöü', 'aou'),
    firstOf([
      [6, /nen$/, ''],
      [5, /(?:en|se|es|er)$/, ''],
      [0, /[nesr]$/, ''],
    ]),
  ),
);

export const lightPortuguese = above(
  3,
  inTurn(
    firstOf([
      [4, /(?<=[rslz])es$/, ''],
      [3, /ns$/, 'm'],
      [4, /[eé]is$/, 'el'],
      [4, /ais$/, 'al'],
      [4, /óis$/, 'ol'],
      [4, /is$/, 'il'],
      [3, /[õã]es$/, 'ão'],
      [6, /mente$/, ''],
      [3, /s$/, ''],
    ]),
    firstOf([
      [6, /ona$/, 'ão'],
      [6, /ora$/, 'or'],
      [6, /esa$/, 'ês'],
    ]),
    firstOf([[4, /[eao]$/, '']]),
    plainVowels,
    translator('ãõç', 'aoc'),
  ),
);

export const minimalFrench = above(5, (word) =>
  word.endsWith('x')
    ? word.replace(/aux$/, 'alx').slice(0, -1)
    : word.replace(/é?e?r?s?$/, '').replace(/(\p{L})\1$/u, '$1'),
);

const FRENCH_SINGULAR = inTurn(
  firstOf([
    [5, /(?<!e)aux$/, 'al'],
    [5, /x$/, ''],
  ]),
  firstOf([[3, /x$/, '']]),
  firstOf([[3, /s$/, '']]),
);

const FRENCH_AGENTS: readonly Rule[] = [
  [9, /issement$/, 'ir'],
  [8, /issant$/, 'ir'],
  [7, /ivement$/, 'if'],
  [6, /ement$/, 'e'],
  [11, /ficatrice$/, 'fier'],
  [10, /ficateur$/, 'fier'],
  [9, /catrice$/, 'quer'],
  [8, /cateur$/, 'quer'],
  [8, /atrice$/, 'er'],
  [7, /ateur$/, 'er'],
];

const FRENCH_FEMININES: readonly Rule[] = [
  [5, /ième$/, ''],
  [7, /teuse$/, 'ter'],
  [6, /teur$/, 'ter'],
  [5, /euse$/, 'eu'],
  [8, /ère$/, 'er'],
  [7, /ive$/, 'if'],
  [4, /(?<=[fm]o)lle$/, 'u'],
  [9, /nnel(?:le)?$/, 'n'],
];

const FRENCH_NOUNS = inTurn(
  firstOf([[4, /ète$/, 'et']]),
  firstOf([[8, /ique$/, '']]),
  firstOf([
    [8, /esse$/, 'e'],
    [7, /inage$/, 'in'],
    [12, /ualisation$/, 'uel'],
    [9, /isat(?:ion|eur)$/, ''],
    [8, /[ai]tion$/, ''],
  ]),
);

const FRENCH_SPELLING = inTurn(
  above(
    4,
    inTurn(translator('àáâôèéêùûîç', 'aaaoeeeuuic'), (word) => word.replace(/(\p{L})\1+/gu, '$1')),
  ),
  firstOf([[4, /ie$/, '']]),
  above(4, (word) => word.replace(/e{0,2}r?$/, '').replace(/(\p{L})\1$/u, '$1')),
);

export const lightFrench = inTurn(
  FRENCH_SINGULAR,
  firstOf(FRENCH_AGENTS, inTurn(firstOf([[6, /trice$/, 'teur']]), firstOf(FRENCH_FEMININES, FRENCH_NOUNS))),
  FRENCH_SPELLING,
);

/** Spells ä as a and ae as a, and so on, but leaves ue alone after a vowel or q. */
export function normalizeGerman(word: string): string {
  return translator('äöü', 'aou')(word.replace(/(?<=[ao]|(?<![aeiouqyäöü])u)e/g, '')).replaceAll('ß', 'ss');
}

function firstOf(rules: readonly Rule[], otherwise: Stemmer = (word) => word): Stemmer {
  return (word) => {
    const rule = rules.find(([length, ending]) => word.length > length && ending.test(word));
    return rule ? word.replace(rule[1], rule[2]) : otherwise(word);
  };
}

function inTurn(...steps: Stemmer[]): Stemmer {
  return (word) => steps.reduce((stem, step) => step(stem), word);
}

function above(length: number, stem: Stemmer): Stemmer {
  return (word) => (word.length > length ? stem(word) : word);
}
