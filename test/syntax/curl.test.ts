import assert from 'node:assert/strict';
import { curlToRequest } from '../../syntax';

const BODY = '{\n  "n": "it\'s"\n}\n';

describe('curlToRequest', () => {
  for (const [command, expected] of [
    ['curl localhost:9200', 'GET /\n'],
    ['$ curl -sk -u me:secret https://me:secret@host:9200/a/_count?v | jq .', 'GET /a/_count?v\n'],
    ['curl -I "$ES_URL/$INDEX" 2>&1', 'HEAD /${INDEX}\n'],
    ['curl -skXDELETE -H "Authorization: ApiKey secret" --cacert ca.pem --url host/a', 'DELETE /a\n'],
    ["curl host/a \\\r\n  -d '{\"n\": \"it'\\''s\"}'", `POST /a\n${BODY}`],
    ['curl --request put host/a --json "{\\"n\\": \\"it\'s\\"}"', `PUT /a\n${BODY}`],
    ['curl -X GET host/a --data-raw $\'{"n":\\n"it\\\'s"}\'', `GET /a\n${BODY}`],
    ['curl host/a --data-binary @- <<\'END\'\n{"n": "it\'s"}\nEND\n', `POST /a\n${BODY}`],
    ['curl host/_bulk -d\'\n{"index":{}}\n{"n":1.0}\n\'', 'POST /_bulk\n{"index": {}}\n{"n": 1.0}\n'],
    ['curl host/_bulk --data-binary @docs.ndjson', 'POST /_bulk\n!docs.ndjson\n'],
    ["curl 'host/a/_search?q=x+y&size=1'", 'GET /a/_search?q=x%20y&size=1\n'],
    ["curl -G host/a --data-urlencode 'q=1+1 & #2' -d size=0", 'GET /a?q=1%2B1%20%26%20%232&size=0\n'],
    ['# first\ncurl host/a\n\n# second\ncurl host/b && curl host/c', '# first\nGET /a\n\n# second\nGET /b\n\nGET /c\n'],
  ]) {
    it(`converts ${JSON.stringify(command)}`, () => assert.equal(curlToRequest(command), expected));
  }

  for (const text of [
    'GET a',
    'curl is a tool',
    'curl -s',
    "curl host/a -d '{",
    'curl host/a\nrm -r b',
    'curl host/a -F f=@b',
    'curl -X TRACE host/a',
    'curl host/a -d "$(cat b)"',
    'curl host/a -d "$BODY"',
    'curl host/a -d @-',
    "curl host/a -d '{}\nDELETE b'",
    "curl host/a -d '!/etc/hosts'",
  ]) {
    it(`leaves ${JSON.stringify(text)} alone`, () => assert.equal(curlToRequest(text), undefined));
  }
});
