# Task 1
# The condition keeps the script away from missing prices.
PUT _ingest/pipeline/price-listing
{
  "processors": [
    {
      "script": {
        "if": "ctx.price != null",
        "source": "ctx.sale_price = ctx.price * (1 - params.discount)",
        "params": { "discount": 0.15 }
      }
    }
  ]
}

# Task 2
# Normalise first, and then decide.
PUT _ingest/pipeline/clean-listing
{
  "processors": [
    { "lowercase": { "field": "condition" } },
    { "drop": { "if": "ctx.condition == 'damaged'" } },
    { "lowercase": { "field": "genre" } },
    { "html_strip": { "field": "blurb" } }
  ]
}

# Task 3
# An int would lose the cents.
PUT _ingest/pipeline/total-basket
{
  "processors": [
    {
      "script": {
        "source": """
          double total = 0;
          for (def line : ctx.lines) {
            total += line.price * line.quantity;
          }
          ctx.total = total;
          ctx.free_shipping = total >= 40;
        """
      }
    }
  ]
}
