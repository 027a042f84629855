# Task 2
# @fails keeps undamaged books
PUT _ingest/pipeline/clean-listing
{"processors":[{"lowercase":{"field":"condition"}},{"drop":{"if":"ctx.condition.contains('damaged')"}},{"lowercase":{"field":"genre"}},{"html_strip":{"field":"blurb"}}]}
