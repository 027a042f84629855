# Task 3
# @fails returns the final price
GET products/_search
{
  "runtime_mappings": {
    "final_price": {
      "type": "double",
      "script": """
        long percent = doc['discount_percent'].size() == 0 ? 0 : doc['discount_percent'].value;
        emit(doc['price'].value * (1 - percent / 100));
      """
    }
  },
  "fields": ["final_price"]
}
