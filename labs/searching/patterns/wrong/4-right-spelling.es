# Task 4
# @fails finds the word despite the typo
GET weblogs/_search
{"query":{"match":{"message":"connection"}}}
