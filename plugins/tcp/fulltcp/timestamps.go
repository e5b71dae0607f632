package fulltcp

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// timestamps is the state of the timestamp option (RFC 7323 sections 4 and 5).
type timestamps struct {
	// recent is TS.Recent, and noted is when it was taken.
	recent, noted float64
}

// absent fills the timestamp fields of a segment without the option.
const absent = -1.0

func (t *timestamps) reset(enabled bool) {
	if *t = (timestamps{}); !enabled {
		*t = timestamps{recent: absent, noted: never}
	}
}

func (e *Endpoint) stamp(header *tcp.Segment) {
	header.Sent, header.Echoed = absent, absent
	if e.RTT.Timestamps {
		header.Sent, header.Echoed = e.Now(), e.stamps.recent
	}
}

func (e *Endpoint) readsStamp(in *arrival) bool {
	return e.RTT.Timestamps && !in.marks.Has(sdk.NoTimestamp)
}

func (e *Endpoint) keepStamp(in *arrival) { e.stamps = timestamps{recent: in.sent, noted: e.Now()} }

// noteFirstStamp takes the timestamp of a SYN.
func (e *Endpoint) noteFirstStamp(in *arrival) {
	switch {
	case !e.readsStamp(in):
	case in.sent < 0:
		e.warnOnce(timestampMismatch, "it uses timestamps but its peer does not, so its round-trip times are wrong; set timestamps_ on both")
	case in.bits.has(syn):
		e.keepStamp(in)
	}
}

// noteStamp keeps the timestamp of the oldest segment that awaits an ACK (section 4.3).
func (e *Endpoint) noteStamp(in *arrival) {
	if e.readsStamp(in) && in.sequence <= e.acknowledged {
		e.keepStamp(in)
	}
}

func (e *Endpoint) stampIsOld(in *arrival) bool { return e.readsStamp(in) && in.sent < e.stamps.recent }

// failsPAWS is the protection against wrapped sequence numbers (sections 5.3 and 5.5).
func (e *Endpoint) failsPAWS(in *arrival) bool {
	const lifetime = 24 * 24 * 60 * 60 // of TS.Recent, in seconds
	if !e.stampIsOld(in) {
		return false
	}
	if e.Now()-e.stamps.noted > lifetime {
		e.stamps.recent = 0
	}
	return e.stamps.recent != 0
}
