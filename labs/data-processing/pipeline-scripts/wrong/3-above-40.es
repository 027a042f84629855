# Task 3
# @fails ships free from 40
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
          ctx.free_shipping = total > 40;
        """
      }
    }
  ]
}
