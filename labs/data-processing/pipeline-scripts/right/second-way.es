# Task 1
PUT _ingest/pipeline/price-listing
{
  "processors": [
    {
      "script": {
        "source": "if (ctx.containsKey('price')) { ctx['sale_price'] = ctx['price'] * 0.85 }"
      }
    }
  ]
}

# Task 2
PUT _ingest/pipeline/clean-listing
{
  "processors": [
    { "lowercase": { "field": "condition" } },
    { "drop": { "if": "ctx.condition == 'damaged'" } },
    { "lowercase": { "field": "genre" } },
    { "gsub": { "field": "blurb", "pattern": "<[^>]+>", "replacement": "" } }
  ]
}

# Task 3
PUT _ingest/pipeline/total-basket
{
  "processors": [
    {
      "script": {
        "source": "ctx.total = 0.0; for (int i = 0; i < ctx.lines.size(); i++) { ctx.total += ctx.lines[i].price * ctx.lines[i].quantity }"
      }
    },
    { "set": { "field": "free_shipping", "value": false } },
    { "set": { "if": "ctx.total >= 40", "field": "free_shipping", "value": true } }
  ]
}
