# The misspelt word itself, which a search for the right spelling does not find.
PUT weblogs/_doc/misspelt
{ "@timestamp": "2025-03-04T08:00:00Z", "path": "/", "status": 200, "level": "INFO", "message": "Slow conection" }
