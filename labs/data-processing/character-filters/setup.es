# The lab starts on an empty cluster.
