module nsgo

go 1.26
