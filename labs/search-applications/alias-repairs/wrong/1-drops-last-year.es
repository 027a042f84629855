# Task 1
# @fails searches both years
DELETE invoices-2024/_alias/invoices
