# Task 2
# @fails shows new ones too
PUT invoices-20*/_alias/invoices-open
{"filter":{"ids":{"values":["1","3"]}}}
