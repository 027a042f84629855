# Task 1
GET products/_search
{
  "runtime_mappings": {
    "sale_price": { "type": "double", "script": "emit(doc['price'].value * 0.8)" }
  },
  "fields": [{ "field": "sale_price" }, "name"]
}

# Task 2
GET products/_search
{
  "runtime_mappings": {
    "stock_value": {
      "type": "double",
      "script": "long units = doc['stock'].value; emit(units * doc['price'].value);"
    }
  },
  "query": { "range": { "stock_value": { "gte": 5000 } } },
  "fields": ["stock_value"]
}

# Task 3
GET products/_search
{
  "runtime_mappings": {
    "final_price": {
      "type": "double",
      "script": """
        long percent = doc['discount_percent'].size() == 0 ? 0 : doc['discount_percent'].value;
        emit(doc['price'].value * (1 - percent / 100d));
      """
    }
  },
  "fields": ["final_price"]
}
