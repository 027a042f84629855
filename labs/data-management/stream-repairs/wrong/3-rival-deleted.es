# Task 3
# @fails leaves other indices alone
DELETE _index_template/road-defaults
