# Task 2
# @fails hides new tenants too
PUT audit-2025/_alias/acme-audit
{"routing":"acme","filter":{"bool":{"must_not":{"term":{"tenant":"birch"}}}}}
