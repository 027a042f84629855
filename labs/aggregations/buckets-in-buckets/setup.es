# @load weblogs
