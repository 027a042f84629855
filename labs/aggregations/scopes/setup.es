# @load places
