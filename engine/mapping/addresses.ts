// IP addresses as terms: 32 hexadecimal digits, IPv4 mapped into IPv6, so that text order is address order.
import ipaddr from 'ipaddr.js';
import { illegalArgument } from '../common';
import type { ValueFormat } from './value-formats';

const IPV4_PREFIX = '00000000000000000000ffff';

export function encodeAddress(text: string): string {
  if (ipaddr.IPv4.isValidFourPartDecimal(text)) return IPV4_PREFIX + toHex(ipaddr.IPv4.parse(text).toByteArray());
  if (ipaddr.IPv6.isValid(text)) return toHex(ipaddr.IPv6.parse(text).toByteArray());
  throw illegalArgument(`'${text}' is not an IP string literal.`);
}

export function decodeAddress(term: string): string {
  const isVersion4 = term.startsWith(IPV4_PREFIX);
  const address = ipaddr.fromByteArray([...Buffer.from(isVersion4 ? term.slice(IPV4_PREFIX.length) : term, 'hex')]);
  return address instanceof ipaddr.IPv6 ? address.toRFC5952String() : address.toString();
}

/** The first and last address of a block such as `10.0.0.0/8`. */
export function encodeBlock(text: string): [string, string] {
  const parts = text.split('/');
  if (parts.length !== 2 || !/^\d+$/.test(parts[1])) throw illegalArgument(`Expected [ip/prefix] but was [${text}]`);
  const address = addressToBigInt(encodeAddress(parts[0]));
  const width = parts[0].includes(':') ? 128 : 32;
  if (Number(parts[1]) > width) {
    throw illegalArgument(
      `Illegal prefix length [${parts[1]}] in [${text}]. Must be 0-32 for IPv4 ranges, 0-128 for IPv6 ranges`,
    );
  }
  const hostMask = (1n << BigInt(width - Number(parts[1]))) - 1n;
  return [addressFromBigInt(address & ~hostMask), addressFromBigInt(address | hostMask)];
}

export function addressToBigInt(term: string): bigint {
  return BigInt(`0x${term}`);
}

export function addressFromBigInt(value: bigint): string {
  return value.toString(16).padStart(32, '0');
}

export const ADDRESS_FORMAT: ValueFormat = {
  isRaw: false,
  format: (term) => decodeAddress(String(term)),
  parse: encodeAddress,
};

function toHex(bytes: number[]): string {
  return Buffer.from(bytes).toString('hex');
}
