# error: informal ancestor-only
set queue [new Queue/CBQ]
$queue algorithm informal ;# <--
