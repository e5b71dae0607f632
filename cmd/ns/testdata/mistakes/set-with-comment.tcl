# prints: limit=7
set queue [new Queue/DropTail]
$queue set limit_ 7 # a comment that lacks its semicolon
puts limit=[$queue set limit_]
