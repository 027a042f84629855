# Task 1
# @fails extracts the host
PUT volunteers/_mapping
{
  "runtime": {
    "host": {
      "type": "keyword",
      "script": {
        "source": """
          if (doc['homepage'].size() == 0) return;
          String url = doc['homepage'].value; int start = url.indexOf('://') + 3; emit(url.substring(start, url.indexOf('/', start)));
        """
      }
    }
  }
}
