# Task 1
PUT _ingest/pipeline/price-listing
{
  "processors": [
    {
      "script": {
        "ignore_failure": true,
        "source": "ctx.sale_price = ctx.price * (1 - params.discount)",
        "params": { "discount": 0.15 }
      }
    }
  ]
}

# Task 2
PUT _ingest/pipeline/clean-listing
{
  "processors": [
    { "drop": { "if": "'damaged'.equalsIgnoreCase(ctx.condition)" } },
    { "lowercase": { "field": "condition" } },
    { "lowercase": { "field": "genre" } },
    { "html_strip": { "field": "blurb" } }
  ]
}

# Task 3
PUT _ingest/pipeline/total-basket
{
  "processors": [
    {
      "script": {
        "source": """
          double total = 0;
          for (line in ctx.lines) {
            total += line.price * line.quantity;
          }
          ctx.total = total;
          ctx.free_shipping = total >= 40;
        """
      }
    }
  ]
}
