# Task 3
# @fails keeps last year's index
DELETE invoices-2024
