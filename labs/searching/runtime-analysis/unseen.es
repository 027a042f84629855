# The same city names in other countries, so that the label cannot be told from the city alone.
POST places/_bulk
{"index":{"_id":"york-us"}}
{"name":"The White Rose","kind":"bar","city":"York","country":"US","rating":4,"reviews":12,"price_level":2}
{"index":{"_id":"porto-br"}}
{"name":"Little Harbour","kind":"cafe","city":"Porto","country":"BR","rating":3.5,"reviews":70,"price_level":1}
