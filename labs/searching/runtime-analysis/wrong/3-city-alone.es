# Task 3
# @fails finds both labels
GET places/_search
{"runtime_mappings":{"label":{"type":"keyword","script":"emit(doc.city.value == 'Porto' ? 'Porto, PT' : 'York, GB')"}},"query":{"terms":{"city":["Porto","York"]}},"fields":["label"]}
