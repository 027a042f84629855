# Task 1
GET products/_search
{
  "runtime_mappings": {
    "sale_price": {
      "type": "double",
      "script": {
        "source": "double p = doc['price'].value; emit(p - p * params.off / 100)",
        "params": { "off": 20 }
      }
    }
  },
  "fields": ["*"],
  "_source": false
}

# Task 2
GET products/_search
{
  "runtime_mappings": {
    "stock_value": {
      "type": "double",
      "script": "emit(doc['price'].value * doc['stock'].value)"
    }
  },
  "query": { "bool": { "must_not": { "range": { "stock_value": { "lt": 5000 } } } } },
  "fields": ["stock_value"]
}

# Task 3
GET products/_search
{
  "runtime_mappings": {
    "final_price": {
      "type": "double",
      "script": "double p = doc['price'].value; if (!doc['discount_percent'].empty) { p -= p * doc['discount_percent'].value / 100 } emit(p)"
    }
  },
  "fields": ["final_price"]
}
