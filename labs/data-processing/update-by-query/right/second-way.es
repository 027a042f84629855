# Task 1
POST shop-north/_update_by_query
{
  "script": {
    "source": "if (ctx._source.category == 'Kitchen') { ctx._source.price = ctx._source.price + ctx._source.price * params.rise } else { ctx.op = 'noop' }",
    "params": { "rise": 0.1 }
  }
}

# Task 2
POST shop-south/_update_by_query?refresh=true
{
  "script": "ctx._source.low_stock = false"
}

POST shop-south/_update_by_query
{
  "query": { "range": { "stock": { "lt": 10 } } },
  "script": "ctx._source['low_stock'] = true"
}

# Task 3
POST shop-east/_update_by_query
{
  "query": { "term": { "discontinued": true } },
  "script": {
    "source": "if (ctx._source.stock == 0) { ctx.op = 'delete' } else if (!ctx._source.tags.contains('sale')) { ctx._source.tags.add('sale') }"
  }
}
