// The classes of java.text that scripts use for numbers and accents.
import { type DecimalFormat, decimalFormat } from '../../common';
import { checkedText, spend } from '../machine';
import type { Classes } from '../types';
import { kindOf } from '../values/numbers';
import { type EnumValue, Holder } from '../values/objects';
import { isJavaNumber, textOf, type Value } from '../values/value';
import { numberAs } from './numbers';
import { enumMembers, enumValues, fail, inPackage } from './support';

const define = inPackage('java.text');

export const textFormatClasses = (): Classes => ({
  NumberFormat: define('', () => ({
    'String format(Object)': (self: Holder<DecimalFormat>, value: Value) => {
      spend(100);
      if (!isJavaNumber(value)) return fail('Cannot format given Object as a Number');
      return self.content.format(numberAs(value, kindOf(value) === 'long' ? 'long' : 'double'));
    },
  })),
  DecimalFormat: define('NumberFormat', () => ({
    'new(String)': (pattern: string) => new Holder('DecimalFormat', decimalFormat(pattern)),
  })),
  Normalizer: define('', () => ({
    'static String normalize(CharSequence,Normalizer.Form)': normalize,
    'static boolean isNormalized(CharSequence,Normalizer.Form)': (text: Value, form: EnumValue) =>
      normalize(text, form) === textOf(text),
  })),
  'Normalizer.Form': define('Enum', () => enumMembers(enumValues('Normalizer.Form', 'NFD NFC NFKD NFKC'))),
});

function normalize(text: Value, form: EnumValue): string {
  spend(textOf(text).length);
  return checkedText(textOf(text).normalize(form.name));
}
