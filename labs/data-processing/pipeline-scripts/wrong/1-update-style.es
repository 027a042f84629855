# Task 1
# @fails computes the sale price
PUT _ingest/pipeline/price-listing
{
  "processors": [
    {
      "script": {
        "if": "ctx.price != null",
        "source": "ctx._source.sale_price = ctx._source.price * (1 - params.discount)",
        "params": { "discount": 0.15 }
      }
    }
  ]
}
