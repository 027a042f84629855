# Task 1
# @fails maps the guide's fields
PUT travel-guides
{"settings":{"number_of_shards":3},"mappings":{"properties":{"body":{"type":"text"},"regions":{"type":"keyword","normalizer":"lowercase"},"updated":{"type":"date"},"writers":{"type":"nested","properties":{"name":{"type":"text"},"role":{"type":"keyword"}}}}}}
