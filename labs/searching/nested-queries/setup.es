# @load orders
