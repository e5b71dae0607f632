# The events of satellite traces (manual section 17.2.5).

Class Trace/Sat/Enque -superclass Trace/Sat
Trace/Sat/Enque instproc init {} { $self next + }

Class Trace/Sat/Deque -superclass Trace/Sat
Trace/Sat/Deque instproc init {} { $self next - }

Class Trace/Sat/Recv -superclass Trace/Sat
Trace/Sat/Recv instproc init {} { $self next r }

Class Trace/Sat/Drop -superclass Trace/Sat
Trace/Sat/Drop instproc init {} { $self next d }

Class Trace/Sat/Error -superclass Trace/Sat
Trace/Sat/Error instproc init {} { $self next e }

Class Trace/Sat/Collision -superclass Trace/Sat
Trace/Sat/Collision instproc init {} { $self next c }

Class Trace/Sat/Hop -superclass Trace/Sat
Trace/Sat/Hop instproc init {} { $self next h }

Class Trace/Sat/Generic -superclass Trace/Sat
Trace/Sat/Generic instproc init {} { $self next v }
