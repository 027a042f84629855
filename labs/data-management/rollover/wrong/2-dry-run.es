# Task 2
# @fails writes to the second index
POST barrier/_rollover?dry_run=true
