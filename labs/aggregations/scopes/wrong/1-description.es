# Task 1
# @fails returns the places in Porto
GET places/_search
{"post_filter":{"match":{"description":"Porto"}},"aggs":{"cities":{"terms":{"field":"city"}}}}
