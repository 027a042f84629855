// The files of a new lab. It passes verification as it is, so an author starts from something that works.

const LAB = `version: 1
title: Products within a budget
objectives: ['2.2']
level: first-step
minutes: 5
intro: |
  The index \`products\` holds a store's catalogue. \`price\` is a number.
tasks:
  - text: |
      Find the products that cost at least 50 and less than 100.
    hints:
      - One query can set both a lower and an upper bound.
      - A \`range\` query takes \`gt\`, \`gte\`, \`lt\` and \`lte\`.
    checks:
      finds the right products: { search: matches, show: [price] }
    explanation: |
      \`gte\` includes its bound, and \`lt\` leaves its bound out.
`;

function search(bounds: string): string {
  return `GET products/_search\n{\n  "query": { "range": { "price": { ${bounds} } } }\n}\n`;
}

function nearMiss(bounds: string): string {
  return `# Task 1\n# @fails finds the right products\n${search(bounds)}`;
}

/** By their paths inside the lab's folder. */
export const NEW_LAB_FILES: Readonly<Record<string, string>> = {
  'lab.yaml': LAB,
  'setup.es': '# @load products\n',
  'solution.es': `# Task 1\n# 50 is included, and 100 is not.\n${search('"gte": 50, "lt": 100')}`,
  'right/bounds-as-text.es': `# Task 1\n${search('"lt": "100", "gte": "50"')}`,
  'right/in-the-url.es': '# Task 1\nGET products/_search?q=price:(>=50%20AND%20<100)\n',
  'wrong/includes-100.es': nearMiss('"gte": 50, "lte": 100'),
  'wrong/leaves-out-50.es': nearMiss('"gt": 50, "lt": 100'),
  'wrong/no-upper-bound.es': nearMiss('"gte": 50'),
};
