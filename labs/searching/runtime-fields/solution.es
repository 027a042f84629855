# Task 1
# Defining the field and asking for it are two steps.
GET products/_search
{
  "runtime_mappings": {
    "sale_price": { "type": "double", "script": "emit(doc['price'].value * 0.8)" }
  },
  "fields": ["sale_price"]
}

# Task 2
# The query refers to the field by name.
GET products/_search
{
  "runtime_mappings": {
    "stock_value": {
      "type": "double",
      "script": "emit(doc['price'].value * doc['stock'].value)"
    }
  },
  "query": { "range": { "stock_value": { "gte": 5000 } } },
  "fields": ["stock_value"]
}

# Task 3
# Check for a value before reading it.
GET products/_search
{
  "runtime_mappings": {
    "final_price": {
      "type": "double",
      "script": """
        long percent = doc['discount_percent'].size() == 0 ? 0 : doc['discount_percent'].value;
        emit(doc['price'].value * (1 - percent / 100.0));
      """
    }
  },
  "fields": ["final_price"]
}
