# @load products
