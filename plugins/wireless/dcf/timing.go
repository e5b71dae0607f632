package dcf

import "nsgo/plugins/linklayer"

// The bytes in a frame, without the PLCP's.
const (
	dataOverhead = 34
	// RTSBytes is the size of an RTS, and ReplyBytes of a CTS or an ACK.
	RTSBytes   = 20
	ReplyBytes = 14
)

// maxPropagation is the seconds that timeouts allow for a frame to cross the cell.
const maxPropagation = 2e-6

// Timing holds the rates and intervals of the physical layer; the defaults are those of DSSS.
type Timing struct {
	Slot         float64 `ns:"SlotTime_=0.000020,min=0" help:"seconds in a backoff slot"`
	SIFS         float64 `ns:"SIFS_=0.000010,min=0" help:"seconds before a reply"`
	PreambleBits int     `ns:"PreambleLength_=144" help:"bits in the PLCP preamble"`
	PLCPBits     int     `ns:"PLCPHeaderLength_=48" help:"bits in the PLCP header"`
	PLCPRate     float64 `ns:"PLCPDataRate_=1.0e6,bandwidth" help:"bit rate of those two"`
	BasicRate    float64 `ns:"basicRate_=1Mb,bandwidth" help:"bit rate of control frames and broadcasts; 0 means bandwidth_"`
	DataRate     float64 `ns:"dataRate_=1Mb,bandwidth" help:"bit rate of other frames; 0 means bandwidth_"`
	MinWindow    int     `ns:"CWMin_=31,min=1" help:"slots in the first contention window"`
	MaxWindow    int     `ns:"CWMax_=1023,min=1" help:"slots in the largest contention window"`
}

func (t *Timing) plcpBytes() int { return (t.PreambleBits + t.PLCPBits) / 8 }

func (t *Timing) difs() float64 { return t.SIFS + float64(2*t.Slot) }

// eifs follows a frame that could not be read, and leaves time for its ACK.
func (t *Timing) eifs() float64 {
	return t.SIFS + t.difs() + float64(8*(t.plcpBytes()+ReplyBytes))/t.PLCPRate
}

// airtime is the seconds taken by a frame with so many bytes after the PLCP's.
func (t *Timing) airtime(bytes int, rate float64) float64 {
	return float64(8*t.plcpBytes())/t.PLCPRate + float64(8*bytes)/rate
}

func (t *Timing) replyTime() float64 { return t.airtime(ReplyBytes, t.BasicRate) }

// answeredWithin is the time from the start of a frame to the end of its CTS or ACK.
func (t *Timing) answeredWithin(airtime float64) float64 {
	return airtime + maxPropagation + t.SIFS + t.replyTime() + maxPropagation
}

// bytesIn is the size of a control or management frame. ns-2 pads those with a timestamp to 48 bytes.
func bytesIn(kind linklayer.FrameKind) int {
	return [...]int{
		linklayer.RequestToSend: RTSBytes, linklayer.ClearToSend: ReplyBytes, linklayer.Acknowledgment: ReplyBytes,
		linklayer.Beacon: 48, linklayer.ProbeRequest: 28, linklayer.ProbeResponse: 48,
		linklayer.Authentication: 34, linklayer.AssociationRequest: 28, linklayer.AssociationResponse: 30,
	}[kind]
}
