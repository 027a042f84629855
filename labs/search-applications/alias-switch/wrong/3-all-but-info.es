# Task 3
# @fails hides other levels
PUT audit-2024/_alias/audit-review
{"filter":{"term":{"level":"error"}}}

PUT audit-2025/_alias/audit-review
{"filter":{"bool":{"must_not":{"term":{"level":"info"}}}}}
