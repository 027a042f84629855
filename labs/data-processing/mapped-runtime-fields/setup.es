# @load weblogs 150 into traffic
