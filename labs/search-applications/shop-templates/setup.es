# @load products
# @load orders
