package dcf

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

func (m *Mac) headerBytes() int { return m.plcpBytes() + dataOverhead }

// accept makes a data frame of a packet from the queue.
func (m *Mac) accept(p *sdk.Packet) {
	if m.saver != nil {
		m.saver.NoteSending()
	}
	m.markDirection(p)
	frame := linklayer.Header.Of(p)
	frame.Kind, frame.Sequence = linklayer.Data, m.sequence
	m.sequence++
	if frame.Destination == sdk.Broadcast {
		frame.Airtime, frame.Duration = m.airtime(p.Size+dataOverhead, m.BasicRate), 0
	} else {
		frame.Airtime, frame.Duration = m.airtime(p.Size+dataOverhead, m.DataRate), Microseconds(m.replyTime()+m.SIFS)
	}
	p.Size += m.headerBytes()
	m.data = p
	m.prepareRTS()
	m.contend()
}

func (m *Mac) newFrame(frame linklayer.Frame) *sdk.Packet {
	bytes := bytesIn(frame.Kind)
	frame.Airtime = m.airtime(bytes, m.BasicRate)
	return NewFrame(&m.Object, m.plcpBytes()+bytes, frame)
}

func (m *Mac) needsRTS() bool {
	return m.data.Size >= m.RTSThreshold && linklayer.Header.Of(m.data).Destination != sdk.Broadcast
}

func (m *Mac) prepareRTS() {
	if !m.needsRTS() {
		return
	}
	data := linklayer.Header.Of(m.data)
	m.forget(&m.rts)
	m.rts = m.newFrame(linklayer.Frame{
		Kind: linklayer.RequestToSend, Source: int32(m.Address), Destination: data.Destination,
		Duration: Microseconds(m.SIFS + m.replyTime() + m.SIFS + data.Airtime + m.SIFS + m.replyTime()),
	})
}

func (m *Mac) prepareACK(to int32) {
	m.forget(&m.reply)
	m.reply = m.newFrame(linklayer.Frame{Kind: linklayer.Acknowledgment, Destination: to})
}

// forget frees the frame in a slot, if there is one.
func (m *Mac) forget(slot **sdk.Packet) {
	if *slot != nil {
		m.Free(*slot)
		*slot = nil
	}
}

func (m *Mac) transmit(p *sdk.Packet, state awaiting, timeout float64) {
	m.setState(state)
	m.onAir, m.incoming.Corrupt = true, true
	if !m.endTrace.IsZero() {
		m.endingFrame = m.CopyPacket(p)
	}
	m.DownTarget.Send(m.CopyPacket(p))
	m.timeout.Reset(timeout)
	m.sendingEnds.Reset(linklayer.Header.Of(p).Airtime)
}

func (m *Mac) endTransmission() {
	if p := m.endingFrame; p != nil {
		m.endingFrame = nil
		m.endTrace.Send(p)
	}
	m.onAir = false
}

func (m *Mac) sendReply() {
	switch frame := linklayer.Header.Of(m.reply); {
	case frame.Kind == linklayer.Acknowledgment:
		m.transmit(m.reply, sentACK, m.replyTime())
	case m.isIdle():
		m.transmit(m.reply, sentCTS, m.replyTime()+maxPropagation+Seconds(frame.Duration)+maxPropagation-m.SIFS-m.replyTime())
	default:
		m.forget(&m.reply)
	}
}

func (m *Mac) sendRTSOrData() {
	switch {
	case m.rts != nil && m.isIdle():
		m.transmit(m.rts, sentRTS, m.answeredWithin(m.airtime(RTSBytes, m.BasicRate)))
	case m.rts != nil:
		m.backOffFurther()
	case m.data != nil:
		m.sendData()
	}
}

func (m *Mac) sendData() {
	frame := linklayer.Header.Of(m.data)
	if m.isClient() && !m.handingOff {
		frame.Destination = m.accessPoint
	}
	switch {
	case !m.isIdle():
		m.prepareRTS()
		m.backOffFurther()
	case frame.Destination == sdk.Broadcast:
		m.transmit(m.data, sentData, frame.Airtime)
	default:
		m.transmit(m.data, sentData, m.answeredWithin(frame.Airtime))
	}
}

func (m *Mac) timeOut() {
	switch m.state {
	case sentRTS:
		m.retryRTS()
	case sentData:
		m.retryData()
	case sentCTS, sentACK:
		m.forget(&m.reply)
	case sentBeacon, sentManagement:
		m.timeOutManagement()
	case nothingSent:
	}
	m.moveOn()
}

func (m *Mac) retryRTS() {
	if m.shortRetries++; m.shortRetries < m.ShortRetryLimit {
		m.backOffFurther()
		return
	}
	m.DropFor(m.rts, linklayer.DropRetries)
	m.rts, m.shortRetries = nil, 0
	m.giveUp(sdk.NoClearToSend)
}

// retries gives the count and the limit for the data frame. Unlike needsRTS, it takes a frame of just the threshold for short.
func (m *Mac) retries() (count *int, limit int) {
	if m.data.Size <= m.RTSThreshold {
		return &m.shortRetries, m.ShortRetryLimit
	}
	return &m.longRetries, m.LongRetryLimit
}

func (m *Mac) retryData() {
	if linklayer.Header.Of(m.data).Destination == sdk.Broadcast {
		m.finishData()
		return
	}
	count, limit := m.retries()
	switch *count++; {
	case *count == failuresBeforeHandoff && m.accessPoint != noAccessPoint && !m.handingOff:
		m.startHandoff()
	case *count >= limit:
		*count = 0
		m.giveUp(sdk.NoAcknowledgment)
	default:
		m.prepareRTS()
		m.backOffFurther()
	}
}

func (m *Mac) finishData() {
	m.forget(&m.data)
	m.window = m.MinWindow
	m.startBackoff(0)
}

func (m *Mac) giveUp(reason sdk.FailureReason) {
	p := m.data
	if sdk.WantsFeedback(p) {
		p.Size -= m.headerBytes()
		m.ReportFailure(m.CopyPacket(p), reason)
	}
	m.data, m.window = nil, m.MinWindow
	if p.Errors == 0 {
		m.DropFor(p, linklayer.DropRetries)
	} else {
		m.Free(p)
	}
}
