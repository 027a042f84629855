# @load products 120 into shop-north
# @load products 120 into shop-south
# @load products 120 into shop-east
