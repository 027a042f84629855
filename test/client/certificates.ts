// Certificates for this machine's loopback, made anew for each run so that no key is ever stored.
import { X509Certificate } from 'node:crypto';
import { generate } from 'selfsigned';

export interface Certificate {
  readonly key: string;
  readonly cert: string;
  readonly fingerprint: string;
}

export function makeAuthority(): Promise<Certificate> {
  return make('Test authority', { extensions: [{ name: 'basicConstraints', cA: true }] });
}

/** Self-signed unless an authority is given. */
export function makeCertificate(authority?: Certificate, address: string = '127.0.0.1'): Promise<Certificate> {
  const extensions = [{ name: 'subjectAltName' as const, altNames: [{ type: 7 as const, ip: address }] }];
  return make('Test server', { extensions, ca: authority });
}

async function make(name: string, options: Parameters<typeof generate>[1]): Promise<Certificate> {
  const subject = [{ name: 'commonName', value: name }];
  const { private: key, cert } = await generate(subject, { keyType: 'ec', algorithm: 'sha256', ...options });
  return { key, cert, fingerprint: new X509Certificate(cert).fingerprint256 };
}
