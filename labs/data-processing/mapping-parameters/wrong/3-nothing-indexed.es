# Task 3
# @fails maps the fields
PUT damage-reports
{"mappings":{"properties":{"estimate":{"type":"integer","ignore_malformed":true,"index":false,"doc_values":false},"assessor":{"type":"keyword","null_value":"unassigned"}}}}
