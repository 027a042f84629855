# Task 2
# @fails leaves other cargo alone
PUT _index_template/cargo-cold
{"index_patterns":"cargo-cold*","priority":300,"template":{"mappings":{"properties":{"celsius":{"type":"half_float"},"weight_kg":{"type":"integer"}}}}}
