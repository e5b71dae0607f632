// Package core is the part of the simulator that no protocol owns: the
// scheduler, the packet header manager, classifiers, links with their FIFO,
// traces, monitors and static routes. It knows nothing of scripts or processes.
//
// Objects are chained by their targets, and a packet passes down a chain by
// plain calls. Fields with an ns tag are script variables; see package bind.
package core
