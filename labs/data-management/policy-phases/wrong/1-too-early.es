# Task 1
# @fails turns warm
PUT _ilm/policy/turbine-tiers
{"policy":{"phases":{"hot":{"actions":{"rollover":{"max_age":"7d","max_docs":10}}},"warm":{"min_age":"3d","actions":{"forcemerge":{"max_num_segments":1},"allocate":{"number_of_replicas":0}}},"cold":{"min_age":"23d","actions":{"allocate":{"number_of_replicas":0}}},"delete":{"min_age":"83d","actions":{"delete":{}}}}}}
