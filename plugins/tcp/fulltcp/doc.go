// Package fulltcp provides two-way TCP (manual section 35.3; RFC 9293).
//
// An [Endpoint] numbers bytes, opens and closes connections, and carries data in
// both directions. It takes its windows and round-trip estimator from package
// tcp. There is no TIME-WAIT, RST, urgent data or window advertisement.
//
// The files follow section 3.10 of the RFC: user.go has the user's calls,
// arrival.go the steps for an arriving segment, and timeout.go the timer.
// [Reno], [Tahoe], [NewReno] and [Sack] differ in how they repair a loss.
//
// [Bay] is a separate, older endpoint from Bay Networks, with its own FTP client and server.
package fulltcp
