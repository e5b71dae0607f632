# Two-state models that make their own random variables.

Class ErrorModel/Expo -superclass ErrorModel/TwoState
Class ErrorModel/Empirical -superclass ErrorModel/TwoState
Class ErrorModel/TwoStateMarkov -superclass ErrorModel/Expo

ErrorModel/Expo instproc init {means {unit pkt}} {
    foreach state {0 1} {
        lappend lengths [new RandomVariable/Exponential]
        [lindex $lengths end] set avg_ [lindex $means $state]
    }
    $self next {*}$lengths $unit
}

ErrorModel/Empirical instproc init {files {unit pkt}} {
    foreach state {0 1} {
        lappend lengths [new RandomVariable/Empirical]
        [lindex $lengths end] loadCDF [lindex $files $state]
    }
    $self next {*}$lengths $unit
}

ErrorModel/TwoStateMarkov instproc init {means {unit time}} {
    $self next $means $unit
}
