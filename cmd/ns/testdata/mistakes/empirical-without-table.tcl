# error: loadCDF
set sizes [new RandomVariable/Empirical]
$sizes value ;# <--
