package fulltcp

// state is that of a connection (RFC 9293 section 3.3.2). The order matters:
// those after established have begun to close.
type state uint8

const (
	closed state = iota
	listening
	synSent
	synReceived
	established
	closeWait
	finWait1
	closing
	lastAck
	finWait2
)

func (s state) String() string {
	return [...]string{
		"CLOSED", "LISTEN", "SYN-SENT", "SYN-RECEIVED", "ESTABLISHED", "CLOSE-WAIT", "FIN-WAIT-1", "CLOSING", "LAST-ACK", "FIN-WAIT-2",
	}[s]
}

// controlBits are those of a segment that is sent in this state.
func (s state) controlBits() control {
	switch s {
	case listening:
		return 0
	case synSent:
		return syn
	case synReceived:
		return syn | ack
	case finWait1, closing, lastAck:
		return fin | ack
	}
	return ack
}

// takesText reports whether the peer's FIN is still to come. ns-2 counts LAST-ACK among these.
func (s state) takesText() bool { return s != closed && s != closeWait && s != closing }

// afterFin is the state that the peer's FIN leads to.
func (s state) afterFin() state {
	switch s {
	case synReceived, established:
		return closeWait
	case finWait1:
		return closing
	case finWait2:
		return closed
	}
	return s
}

// afterFinAcknowledged is the state that the ACK of our own FIN leads to.
func (s state) afterFinAcknowledged() state {
	switch s {
	case finWait1:
		return finWait2
	case closing, lastAck:
		return closed
	}
	return s
}
