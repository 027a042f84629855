version: 1
title: Changing many documents in place
objectives: ['4.4']
level: practice
minutes: 18
intro: |
  The indices `shop-north`, `shop-south` and `shop-east` each hold a shop's products. `category` and `tags` are
  keywords, `price` and `stock` are numbers, and `discontinued` is a boolean that some products lack. `tags` is always
  a list. Change nothing but what a task asks for.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/update-by-query-api
tasks:
  - text: |
      In `shop-north`, raise the `price` of every product of the `category` `Kitchen` by 10%. Do not round it: a price
      of 25 becomes 27.5.
    hints:
      - '`_update_by_query` takes a `query` and a `script`.'
      - The script changes `ctx._source.price`. Check the result on a price that is a whole number.
    checks:
      raises only kitchen prices: { documents: shop-north }
    explanation: |
      The query chooses the documents and the script changes each. Beware of `*=` and `+=`: they cast the result back
      to the type that the value had, so 25 would become 27.

  - text: |
      In `shop-south`, give every product a boolean field `low_stock`: true when `stock` is below 10, and false
      otherwise.
    hints:
      - Every document changes, so no query is needed.
      - A comparison is a value that can be assigned.
    checks:
      flags every product: { documents: shop-south }
    explanation: |
      One pass with a computed value is simpler than two updates with opposite queries, and leaves no product out.

  - text: |
      In `shop-east`, delete the products that are `discontinued` and have a `stock` of 0. Add the tag `sale` to the
      end of the `tags` of the other discontinued products, unless they have it already.
    hints:
      - Use `_delete_by_query` for the first part, and `_update_by_query` for the second.
      - A list has `add` and `contains`. Or leave out the tagged products in the query.
    checks:
      deletes the sold-out ones: { documents: shop-east, fields: [] }
      tags the others once: { documents: shop-east, fields: [tags] }
      changes nothing else: { documents: shop-east, fields: [sku, name, price, stock, discontinued], guard: true }
    explanation: |
      An update that checks before it adds can be run again without harm, which matters when a long one is
      interrupted.
