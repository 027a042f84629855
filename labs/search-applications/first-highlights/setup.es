# @load blogs
