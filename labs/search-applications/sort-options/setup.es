# @load places
# @load orders
