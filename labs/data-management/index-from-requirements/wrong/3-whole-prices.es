# Task 3
# @fails keeps the decimals of a price
PUT travel-offers
{"mappings":{"dynamic":"strict","properties":{"title":{"type":"text","fields":{"sort":{"type":"keyword"}}},"price":{"type":"scaled_float","scaling_factor":1},"seats":{"type":"long"}}}}
