package dcfext

import (
	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/dcf"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// stage is how far the sender has got with its packet. ns-2 prints these numbers when a late reply comes.
type stage int

const (
	idle stage = iota
	sendingRTS
	sendingData
	contendingForRTS
	contendingForData
	awaitingCTS
	awaitingSIFS
	awaitingACK
)

type sender struct {
	stage                     stage
	data, rts                 *sdk.Packet
	window                    int
	shortRetries, longRetries int
	sequence                  uint16
	timeout                   *sdk.Timer
}

func (m *Mac) accept(p *sdk.Packet) {
	p.Size += dataOverhead
	frame := linklayer.Header.Of(p)
	frame.Kind, frame.Sequence, frame.Airtime, frame.Duration = linklayer.Data, m.sequence, m.airtime(p.Size, radio.SchemeOf(p)), 0
	if frame.Destination != sdk.Broadcast {
		frame.Duration = dcf.Microseconds(m.replyTime() + m.SIFS)
	}
	m.sequence++
	m.data = p
	if m.prepareTry(); !m.backingOff && m.isFree() {
		m.endBackoff()
	} else {
		m.startBackoff()
	}
}

func (m *Mac) prepareTry() {
	data := linklayer.Header.Of(m.data)
	if data.Destination == sdk.Broadcast || m.data.Size <= m.RTSThreshold {
		m.stage = contendingForData
		return
	}
	m.stage = contendingForRTS
	m.rts = m.newFrame(dcf.RTSBytes, linklayer.Frame{
		Kind: linklayer.RequestToSend, Source: int32(m.Address), Destination: data.Destination,
		Duration: dcf.Microseconds(m.SIFS + m.replyTime() + m.SIFS + data.Airtime + m.SIFS + m.replyTime()),
	})
}

func (m *Mac) endBackoff() {
	switch m.backingOff = false; m.stage {
	case contendingForRTS:
		m.transmit(m.rts, sendingRTS)
	case contendingForData:
		m.transmit(m.data, sendingData)
	}
}

func (m *Mac) transmit(p *sdk.Packet, next stage) {
	m.stage, m.isReplying = next, false
	m.DownTarget.Send(m.CopyPacket(p))
}

// EndTransmission takes the radio's news that a frame has gone.
func (m *Mac) EndTransmission() {
	switch {
	case m.isReplying:
		m.forget(&m.reply)
	case m.stage == sendingRTS:
		m.await(awaitingCTS)
	case linklayer.Header.Of(m.data).Destination != sdk.Broadcast:
		m.await(awaitingACK)
	default:
		m.finish()
	}
}

func (m *Mac) await(reply stage) {
	m.stage = reply
	m.timeout.Reset(m.SIFS + m.replyTime() + maxPropagation)
}

func (m *Mac) finish() {
	m.forget(&m.data)
	m.stage, m.window, m.shortRetries, m.longRetries = idle, m.MinWindow, 0, 0
	m.startBackoff()
	m.ResumeUpstream()
}

func (m *Mac) timeOut() {
	if m.stage == awaitingSIFS {
		m.transmit(m.data, sendingData)
		return
	}
	count, limit := &m.shortRetries, m.ShortRetryLimit
	if m.stage == awaitingACK && m.data.Size > m.RTSThreshold {
		count, limit = &m.longRetries, m.LongRetryLimit
	}
	if *count++; *count >= limit {
		m.giveUp()
		return
	}
	m.window = min(2*m.window+1, m.MaxWindow)
	m.forget(&m.rts)
	m.prepareTry()
	m.startBackoff()
}

// giveUp hands the packet back with its MAC header still counted, and always blames the CTS, as ns-2 does.
func (m *Mac) giveUp() {
	if m.rts != nil {
		m.DropFor(m.rts, linklayer.DropRetries)
	}
	if sdk.WantsFeedback(m.data) {
		m.ReportFailure(m.CopyPacket(m.data), sdk.NoClearToSend)
	}
	m.DropFor(m.data, linklayer.DropRetries)
	m.rts, m.data = nil, nil
	m.finish()
}
